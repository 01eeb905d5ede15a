using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>What a column holds. A cell times the scale, plus the offset, is milliseconds or volts.</summary>
/// <param name="Channel">Its index among the channels; -1 for a time, or for a column that is not read.</param>
internal readonly record struct CsvColumn(bool IsTime, int Channel, double Scale = 1, double Offset = 0)
{
    public static CsvColumn Unused { get; } = new(IsTime: false, -1);

    public static CsvColumn Time(double scale, double offset = 0) => new(IsTime: true, -1, scale, offset);
}

/// <summary>Works out which columns are times and which are channels. The first time column serves all up to the next.</summary>
internal sealed partial class CsvLayout
{
    private const string Number = @"([-+]?[0-9]+(?:[.,][0-9]+)?(?:e[-+]?[0-9]+)?)";

    private readonly CsvHead head;
    private readonly List<Channel> channels = [];
    private readonly string[] names;

    public CsvLayout(string file, CsvHead head)
    {
        this.head = head;
        var width = head.Samples.Max(row => Array.FindLastIndex(row, cell => cell.Length > 0) + 1);
        if (Math.Max(width, head.Names.Length) > CaptureFile.MostChannels)
        {
            throw new InputException(file, $"more than {CaptureFile.MostChannels} columns, the limit", head.FirstLine);
        }

        names = NamesOf(head, width);
        width = Math.Max(width, names.Length);
        var stated = StatedClock();
        Columns = [.. Enumerable.Range(0, width).Select(column => Classify(column, stated))];
        if (!Array.Exists(Columns, column => column.IsTime))
        {
            RowClock = stated ?? throw new InputException(
                file,
                $"no column is a time (the first is '{NameOf(0)}'), and no sample rate is given; head one 'Time [s]'",
                head.FirstLine);
        }

        if (names.Length > 1 && head.Delimiter == ','
            && head.Samples.TrueForAll(row => row.Skip(names.Length).Any(cell => Numbers.Parse(cell) is not null)))
        {
            throw new InputException(
                file, "the rows have more cells than the heading; with decimal commas, use semicolons", head.FirstLine);
        }
    }

    public CsvColumn[] Columns { get; }

    public IReadOnlyList<Channel> Channels => channels;

    /// <summary>Turns a row's number, from 0, into its time, where no column gives it.</summary>
    public CsvColumn? RowClock { get; }

    private static double? Find(Regex shape, string text) => Numbers.Parse(shape.Match(text).Groups[1].Value);

    private static string[] NamesOf(CsvHead head, int width)
    {
        if (head.SideBlocks.Length > 0)
        {
            return [.. Enumerable.Range(0, width).Select(column => head.SideBlocks.Contains(column - 3) ? "Time"
                : head.SideBlocks.Contains(column - 4) ? head.Setting("Source", column - 3) ?? "" : "")];
        }

        var listed = head.SigrokChannels;
        return listed.Length == 0 || head.Names.Intersect(listed).Any() ? head.Names
            : width > listed.Length && head.Units is not ["logic", ..] ? ["Time", .. listed]
            : listed;
    }

    private string NameOf(int column) => names.ElementAtOrDefault(column) ?? "";

    /// <summary>The sample interval and first time that the settings give.</summary>
    private CsvColumn? StatedClock()
    {
        double? Under(string name) => Numbers.Parse(head.Units.ElementAtOrDefault(
            Array.FindIndex(names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase))) ?? "");

        var rate = Numbers.Rate(SampleRate().Match(head.Comments).Groups[1].Value);
        var seconds = Under("Increment") ?? Find(Increment(), head.Comments) ?? 1 / rate;
        var start = Under("Start") ?? Find(Origin(), head.Comments) ?? 0;
        return seconds is > 0 and < 1e6 ? CsvColumn.Time(1000 * seconds.Value, 1000 * start) : null;
    }

    private CsvColumn Classify(int column, CsvColumn? stated)
    {
        var (name, unit) = (NameOf(column), UnitOf(column));
        if (Array.Exists(head.SideBlocks, block => column - block is >= 0 and < 3) || ClockSetting().IsMatch(name)
            || (name.Length == 0 && head.Samples.TrueForAll(row => string.IsNullOrEmpty(row.ElementAtOrDefault(column)))))
        {
            return CsvColumn.Unused;
        }

        if (unit.Equals("Sequence", StringComparison.OrdinalIgnoreCase) || IndexName().IsMatch(name))
        {
            return Array.Exists(names, other => other != name && CsvHead.IsTimeName(other))
                ? CsvColumn.Unused
                : stated ?? CsvColumn.Unused;
        }

        var scale = Numbers.MillisecondsIn(unit);
        if (scale is not null || CsvHead.IsTimeName(name) || (column == 0 && name.Length == 0 && stated is null))
        {
            return stated is { } clock && name == "Time" && head.Comments.Contains("Samplerate:", StringComparison.Ordinal)
                ? SigrokTime(clock.Scale)
                : CsvColumn.Time(scale ?? 1000);
        }

        channels.Add(new(name.Length > 0 ? name : $"CH{channels.Count + 1}") { OtherName = head.Setting("Label", column) });
        return new(IsTime: false, channels.Count - 1, unit.Equals("mV", StringComparison.OrdinalIgnoreCase) ? 0.001 : 1);
    }

    private string UnitOf(int column) =>
        head.Units.ElementAtOrDefault(column) is { Length: > 0 } unit
            ? unit.Trim('(', ')', '[', ']')
            : UnitInName().Match(NameOf(column)).Groups[1].Value;

    /// <summary>
    /// sigrok counts in the largest unit that is no longer than a sample, and older versions add a truncated period for each
    /// row. So the rate is trusted: the rows are counted, or, where repeats were left out, the steps are.
    /// </summary>
    private CsvColumn SigrokTime(double period)
    {
        var times = head.Samples.ConvertAll(row => Numbers.Parse(row[0]) ?? 0);
        var unit = Math.Pow(1000, Math.Floor((Math.Log10(period) / 3) + 1e-9));
        var step = Math.Floor((period / unit) + 1e-9);
        return times.Zip(times.Skip(1), (earlier, later) => later - earlier).All(gap => gap < step + 1.5) ? CsvColumn.Unused
            : times.TrueForAll(time => time % step == 0) ? CsvColumn.Time(period / step, -period)
            : CsvColumn.Time(unit);
    }

    [GeneratedRegex("^(start$|increment$|t0 *=|tInc *=)", RegexOptions.IgnoreCase)]
    private static partial Regex ClockSetting();

    [GeneratedRegex(@"^(sample( ?(number|no\.?|#))?|index|no\.?)$", RegexOptions.IgnoreCase)]
    private static partial Regex IndexName();

    [GeneratedRegex(@"[\[(_/ ] ?(\w{1,12}) ?[\])]?$")]
    private static partial Regex UnitInName();

    [GeneratedRegex(@"sample ?rate[ :=,;\t""]+(.*)", RegexOptions.IgnoreCase)]
    private static partial Regex SampleRate();

    [GeneratedRegex($@"\btInc *= *{Number}", RegexOptions.IgnoreCase)]
    private static partial Regex Increment();

    [GeneratedRegex($@"\bt0 *= *{Number}", RegexOptions.IgnoreCase)]
    private static partial Regex Origin();
}
