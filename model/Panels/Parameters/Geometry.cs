namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>Pixels, sizes and weight.</summary>
    public static class Geometry
    {
        internal static readonly ParameterTable Table = new("geometry");

        public static readonly Parameter<Count> HorizontalPixels =
            Table.Add<Count>("horizontal-pixels", "horizontal pixel count", "");
        public static readonly Parameter<Count> VerticalPixels = Table.Add<Count>("vertical-pixels", "vertical pixel count", "");
        public static readonly Parameter<Length> Diagonal = Table.Add<Length>("diagonal", "diagonal", "mm");
        public static readonly Parameter<Length> ActiveWidth = Table.Add<Length>("active-width", "active width", "mm");
        public static readonly Parameter<Length> ActiveHeight = Table.Add<Length>("active-height", "active height", "mm");
        public static readonly Parameter<Length> HorizontalPitch =
            Table.Add<Length>("horizontal-pitch", "horizontal pixel pitch", "mm");
        public static readonly Parameter<Length> VerticalPitch =
            Table.Add<Length>("vertical-pitch", "vertical pixel pitch", "mm");
        public static readonly Parameter<Length> OutlineWidth = Table.Add<Length>("outline-width", "outline width", "mm");
        public static readonly Parameter<Length> OutlineHeight = Table.Add<Length>("outline-height", "outline height", "mm");
        public static readonly Parameter<Length> Thickness = Table.Add<Length>("thickness", "module thickness", "mm");
        public static readonly Parameter<Length> GlassThickness = Table.Add<Length>("glass-thickness", "glass thickness", "mm");
        public static readonly Parameter<Length> Flatness = Table.Add<Length>("flatness", "flatness", "mm");
        public static readonly Parameter<Mass> Weight = Table.Add<Mass>("weight", "weight", "g");
    }
}
