namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The timing table, in the clocks that the datasheet counts.</summary>
    public static class Timing
    {
        internal static readonly ParameterTable Table = new("timing");

        public static readonly Parameter<Frequency> FrameRate = Table.Add<Frequency>("frame-rate", "frame rate", "Hz");
        public static readonly Parameter<Frequency> Clock = Table.Add<Frequency>("clock", "clock", "MHz");
        public static readonly Parameter<Count> PixelsPerClock = Table.Add<Count>("pixels-per-clock", "pixels per clock", "");
        public static readonly Parameter<Count> VerticalPeriod = Table.Add<Count>("vertical-period", "vertical period", "lines");
        public static readonly Parameter<Count> VerticalActive = Table.Add<Count>("vertical-active", "vertical active", "lines");
        public static readonly Parameter<Count> VerticalBlanking =
            Table.Add<Count>("vertical-blanking", "vertical blanking", "lines");
        public static readonly Parameter<Count> VerticalFrontPorch =
            Table.Add<Count>("vertical-front-porch", "vertical front porch", "lines");
        public static readonly Parameter<Count> VerticalSync = Table.Add<Count>("vertical-sync", "vertical sync width", "lines");
        public static readonly Parameter<Count> VerticalBackPorch =
            Table.Add<Count>("vertical-back-porch", "vertical back porch", "lines");
        public static readonly Parameter<Count> HorizontalPeriod =
            Table.Add<Count>("horizontal-period", "horizontal period", "clocks");
        public static readonly Parameter<Count> HorizontalActive =
            Table.Add<Count>("horizontal-active", "horizontal active", "clocks");
        public static readonly Parameter<Count> HorizontalBlanking =
            Table.Add<Count>("horizontal-blanking", "horizontal blanking", "clocks");
        public static readonly Parameter<Count> HorizontalFrontPorch =
            Table.Add<Count>("horizontal-front-porch", "horizontal front porch", "clocks");
        public static readonly Parameter<Count> HorizontalSync =
            Table.Add<Count>("horizontal-sync", "horizontal sync width", "clocks");
        public static readonly Parameter<Count> HorizontalBackPorch =
            Table.Add<Count>("horizontal-back-porch", "horizontal back porch", "clocks");
    }
}
