namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The video link and the colours that it carries.</summary>
    public static class Link
    {
        internal static readonly ParameterTable Table = new("link");

        public static readonly Parameter<Count> Lanes = Table.Add<Count>("lanes", "lane or channel count", "");
        public static readonly Parameter<BitRate> LaneRate = Table.Add<BitRate>("lane-rate", "bit rate of a lane", "Gbps");
        public static readonly Parameter<Count> BitsPerColor = Table.Add<Count>("bits-per-color", "bits per colour", "");
        public static readonly Parameter<Count> Colors = Table.Add<Count>("colors", "colour count", "");
    }
}
