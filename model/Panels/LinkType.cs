namespace PanelCheck.Panels;

public enum LinkType
{
    Lvds,
    Edp,
    Dsi,
    Parallel,
}

public static class LinkTypes
{
    public static string Name(this LinkType type) => type switch
    {
        LinkType.Lvds => "LVDS",
        LinkType.Edp => "eDP",
        LinkType.Dsi => "DSI",
        _ => "parallel RGB",
    };
}
