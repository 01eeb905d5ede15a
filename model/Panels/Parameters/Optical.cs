namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>What a photometer sees.</summary>
    public static class Optical
    {
        internal static readonly ParameterTable Table = new("optical");

        public static readonly Parameter<Luminance> Luminance = Table.Add<Luminance>("luminance", "white luminance", "cd/m2");
        public static readonly Parameter<Angle> ViewingRight = Table.Add<Angle>("viewing-right", "viewing angle right", "deg");
        public static readonly Parameter<Angle> ViewingLeft = Table.Add<Angle>("viewing-left", "viewing angle left", "deg");
        public static readonly Parameter<Angle> ViewingUp = Table.Add<Angle>("viewing-up", "viewing angle up", "deg");
        public static readonly Parameter<Angle> ViewingDown = Table.Add<Angle>("viewing-down", "viewing angle down", "deg");
        public static readonly Parameter<Ratio> Uniformity5 = Table.Add<Ratio>("uniformity-5", "5-point uniformity", "");
        public static readonly Parameter<Ratio> Uniformity9 = Table.Add<Ratio>("uniformity-9", "9-point uniformity", "");
        public static readonly Parameter<Ratio> Uniformity13 = Table.Add<Ratio>("uniformity-13", "13-point uniformity", "");
        public static readonly Parameter<Ratio> Contrast = Table.Add<Ratio>("contrast", "contrast ratio", "");
        public static readonly Parameter<Ratio> CrossTalk = Table.Add<Ratio>("cross-talk", "cross-talk", "%");
        public static readonly Parameter<Duration> ResponseRise =
            Table.Add<Duration>("response-rise", "rising response time", "ms");
        public static readonly Parameter<Duration> ResponseFall =
            Table.Add<Duration>("response-fall", "falling response time", "ms");
        public static readonly Parameter<Duration> Response = Table.Add<Duration>("response", "response time", "ms");
        public static readonly Parameter<Ratio> RedX = Table.Add<Ratio>("red-x", "red x", "");
        public static readonly Parameter<Ratio> RedY = Table.Add<Ratio>("red-y", "red y", "");
        public static readonly Parameter<Ratio> GreenX = Table.Add<Ratio>("green-x", "green x", "");
        public static readonly Parameter<Ratio> GreenY = Table.Add<Ratio>("green-y", "green y", "");
        public static readonly Parameter<Ratio> BlueX = Table.Add<Ratio>("blue-x", "blue x", "");
        public static readonly Parameter<Ratio> BlueY = Table.Add<Ratio>("blue-y", "blue y", "");
        public static readonly Parameter<Ratio> WhiteX = Table.Add<Ratio>("white-x", "white x", "");
        public static readonly Parameter<Ratio> WhiteY = Table.Add<Ratio>("white-y", "white y", "");
        public static readonly Parameter<Ratio> Ntsc = Table.Add<Ratio>("ntsc", "NTSC gamut", "%");
    }
}
