using PanelCheck.Panels;

namespace PanelCheck.Tests.Support;

/// <summary>The built-in panels, for examples and theories.</summary>
public static class BuiltIn
{
    public static TheoryData<string> Names => [.. PanelCatalog.Names];

    public static PanelModel V6 => PanelCatalog.Load("B156XW04-V6");

    public static PanelModel V8 => PanelCatalog.Load("B156XW04-V8");

    public static PanelModel Xtk => PanelCatalog.Load("B156XTK01.0");

    public static PanelModel Xtn => PanelCatalog.Load("G156XTN02.0");

    public static PanelModel Han => PanelCatalog.Load("G156HAN01.0");
}
