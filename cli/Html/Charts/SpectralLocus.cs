namespace PanelCheck.Cli.Html.Charts;

/// <summary>The horseshoe of the CIE 1931 chart.</summary>
internal static class SpectralLocus
{
    private const double WhiteX = 0.3127, WhiteY = 0.3290;
    private const int PurpleSteps = 14;

    /// <summary>The 2° observer's chromaticities, closer together where the curve bends.</summary>
    private static readonly (int Nanometres, double X, double Y)[] Points =
    [
        (380, .1741, .0050), (440, .1644, .0109), (460, .1440, .0297), (470, .1241, .0578), (475, .1096, .0868),
        (480, .0913, .1327), (485, .0687, .2007), (490, .0454, .2950), (495, .0235, .4127), (500, .0082, .5384),
        (505, .0039, .6548), (510, .0139, .7502), (515, .0389, .8120), (520, .0743, .8338), (525, .1142, .8262),
        (530, .1547, .8059), (535, .1929, .7816), (540, .2296, .7543), (545, .2658, .7243), (550, .3016, .6923),
        (555, .3373, .6589), (560, .3731, .6245), (565, .4087, .5896), (570, .4441, .5547), (575, .4788, .5202),
        (580, .5125, .4866), (585, .5448, .4544), (590, .5752, .4242), (595, .6029, .3965), (600, .6270, .3725),
        (610, .6658, .3340), (620, .6915, .3083), (700, .7347, .2653),
    ];

    /// <summary>Fills it with wedges of each hue, which fade towards white.</summary>
    public static void Draw(Svg svg, Scale x, Scale y, string id)
    {
        var (blue, red) = (Points[0], Points[^1]);
        List<(double X, double Y)> rim =
        [
            .. Points.Select(point => (point.X, point.Y)),
            .. Enumerable.Range(1, PurpleSteps).Select(step => (double)step / PurpleSteps)
                .Select(part => (double.Lerp(red.X, blue.X, part), double.Lerp(red.Y, blue.Y, part))),
        ];
        var white = (X: x[WhiteX], Y: y[WhiteY]);
        foreach (var (from, to) in rim.Zip(rim.Skip(1)))
        {
            var (corners, tint) = (Svg.Points([white, (x[from.X], y[from.Y]), (x[to.X], y[to.Y])]), Tint(from.X, from.Y));
            svg.Add($"""<polygon points="{corners}" fill="{tint}" stroke="{tint}"/>""");
        }

        svg.Add($"""
            <radialGradient id="{id}" gradientUnits="userSpaceOnUse" cx="{white.X}" cy="{white.Y}" r="{x[0.4] - x.From}">
            <stop stop-color="#fff"/><stop offset="1" stop-color="#fff" stop-opacity="0"/></radialGradient>
            <polygon class="locus" fill="url(#{id})" points="{Svg.Points(rim.Select(point => (x[point.X], y[point.Y])))}"/>
            """);
        foreach (var point in Points.Where(point => point.Nanometres is 500 or 520 or 540 or 560 or 580))
        {
            svg.Text("faint small", x[point.X] + 7, y[point.Y] - 7, $"{point.Nanometres} nm");
        }
    }

    /// <summary>A pale likeness of a chromaticity, by the sRGB matrix (IEC 61966-2-1).</summary>
    private static string Tint(double x, double y)
    {
        var z = 1 - x - y;
        double[] light =
        [
            (3.2406 * x) - (1.5372 * y) - (0.4986 * z), (1.8758 * y) - (0.9689 * x) + (0.0415 * z),
            (0.0557 * x) - (0.2040 * y) + (1.0570 * z),
        ];
        return "#" + Convert.ToHexString(
            Array.ConvertAll(light, part => (byte)(175 + (80 * Math.Pow(Math.Max(0, part) / light.Max(), 0.7)))));
    }
}
