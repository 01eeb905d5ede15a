using PanelCheck.Panels;

namespace PanelCheck.Tests.Support;

/// <summary>The built-in panels, for examples and theories.</summary>
public static class BuiltIn
{
    public static TheoryData<string> Names => [.. PanelCatalog.Names];

    /// <summary>The panels whose EDIDs are in the corpus, and whose datasheets are in the shared folder.</summary>
    public static IReadOnlyList<PanelModel> Auo => [V6, V8, Xtk, Xtn, Han];

    public static TheoryData<string> AuoNames => [.. Auo.Select(panel => panel.Name)];

    public static PanelModel V6 => PanelCatalog.Load("B156XW04-V6");

    public static PanelModel V8 => PanelCatalog.Load("B156XW04-V8");

    public static PanelModel Xtk => PanelCatalog.Load("B156XTK01.0");

    public static PanelModel Xtn => PanelCatalog.Load("G156XTN02.0");

    public static PanelModel Han => PanelCatalog.Load("G156HAN01.0");
}
