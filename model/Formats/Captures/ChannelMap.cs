using System.Text.RegularExpressions;
using PanelCheck.Formats.Captures.Files;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures;

/// <summary>Decides which channel is which signal: by the user's map, a signal's name or one of the panel's pin names.</summary>
internal sealed partial class ChannelMap
{
    private const int MostListed = 16;

    private readonly PanelModel panel;
    private readonly List<Signal> signals;
    private readonly List<(CaptureFile File, Channel Channel)> channels;
    private readonly Dictionary<Channel, Signal> taken = new(ReferenceEqualityComparer.Instance);

    public ChannelMap(PanelModel panel, IReadOnlyList<CaptureFile> files, IEnumerable<string> map)
    {
        this.panel = panel;
        signals = [.. Signal.Standard.Union(panel.Sequence.Signals)];
        channels = [.. files.SelectMany(file => file.Channels.Select(channel => (file, channel)))];
        foreach (var entry in map)
        {
            Apply(entry);
        }

        TakeByName();
        if (taken.Count == 0)
        {
            throw new InputException(files[0].Name, $"no channel is named after a signal or a pin. It has {Unused}. {Advice}");
        }
    }

    public IEnumerable<CaptureGap> Gaps => taken.Count == channels.Count ? [] : [new(Unused, $"not known as signals. {Advice}")];

    private IEnumerable<string> UnusedNames =>
        channels.Where(found => !taken.ContainsKey(found.Channel)).Select(found => found.Channel.Name).Distinct();

    private string Unused => List(UnusedNames);

    /// <summary>A map to start from. Names that only resemble a signal's are suggested here, never assumed.</summary>
    private string Advice
    {
        get
        {
            var free = signals.Except(taken.Values).ToList();
            var likely = UnusedNames.Select(name => (Name: name, Signal: SignalOf(PinMeaning.OfName(name).Role)))
                .Where(guess => guess.Signal is { } signal && free.Contains(signal))
                .DistinctBy(guess => guess.Signal)
                .DefaultIfEmpty((UnusedNames.FirstOrDefault("CH1"), free.FirstOrDefault(Signal.Vdd)));
            var options = likely.Select(guess => $"{guess.Signal}={guess.Name}")
                .Select(entry => PlainWord().IsMatch(entry) ? $"--map {entry}" : $"--map '{entry.Replace("'", "")}'");
            return $"Say which is which, as in {string.Join(' ', options)}; the signals are {string.Join(", ", signals)}.";
        }
    }

    /// <summary>For each of a file's channels, its signal or null.</summary>
    public Signal?[] SignalsOf(CaptureFile file) =>
        [.. file.Channels.Select(channel => taken.TryGetValue(channel, out var signal) ? signal : (Signal?)null)];

    private static string List(IEnumerable<string> names) => names.ToList() switch
    {
        [] => "no channels",
        [var only] => $"channel '{only}'",
        var all => $"channels {string.Join(", ", all.Take(MostListed).Select(name => $"'{name}'"))}"
            + (all.Count > MostListed ? $" and {all.Count - MostListed} more" : ""),
    };

    private static Signal? SignalOf(PinRole role) => role switch
    {
        PinRole.LogicSupply => Signal.Vdd,
        PinRole.BacklightSupply => Signal.Vled,
        PinRole.HotPlug => Signal.Hpd,
        PinRole.BacklightEnable => Signal.BacklightEnable,
        PinRole.Pwm => Signal.Pwm,
        _ => null,
    };

    /// <summary>A name without its decoration: "Channel 1 (V)", "1" and "ch1-Analog" are all "CH1".</summary>
    private static string Plain(string name)
    {
        var folded = Spelling.Fold(Decoration().Replace(name, ""));
        return Numbered().Match(folded) is { Success: true } numbered ? $"CH{numbered.Groups[1].Value}" : folded;
    }

    private Signal? Named(string name)
    {
        var plain = Plain(name);
        bool Is(string? known) => known is not null && Spelling.Fold(known) == plain;
        return signals.Where(signal => Is(signal.Name)).Select(signal => (Signal?)signal).FirstOrDefault()
            ?? panel.Connector?.Pins.Where(pin => Is(pin.Name) || Is(pin.Alias?.Name)).Select(pin => SignalOf(pin.Role))
                .FirstOrDefault();
    }

    private void Apply(string entry)
    {
        InputException Wrong(string cause) => new($"--map {entry}", cause);
        if (entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } left, { Length: > 0 } right])
        {
            throw Wrong("write a signal, '=' and a channel, as in VDD=CH1");
        }

        var known = signals.ConvertAll(one => one.Name);
        var signal = Named(left) ?? throw Wrong(Named(right) is null
            ? $"'{left}' is not a signal.{Spelling.Suggest(left, known)} The signals are {string.Join(", ", known)}."
            : $"the signal comes first: {right}={left}");
        var meant = Find(right, name => name.ToUpperInvariant()) is [_, ..] exact ? exact : Find(right, Plain);
        if (meant.Count == 0)
        {
            var present = channels.Select(found => found.Channel.Name).Distinct();
            throw Wrong($"there is no channel '{right}'. The capture has {List(present)}.");
        }

        foreach (var channel in meant.Where(channel => !taken.TryAdd(channel, signal) && taken[channel] != signal))
        {
            throw Wrong($"'{channel.Name}' is already taken for {taken[channel]}");
        }
    }

    /// <summary>The channels that a name, or "file:name", means.</summary>
    private List<Channel> Find(string wanted, Func<string, string> fold)
    {
        string Within(string file) => new[] { $"{file}:", $"{Path.GetFileName(file)}:" }
            .Where(prefix => wanted.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Select(prefix => wanted[prefix.Length..])
            .FirstOrDefault(wanted);

        return
        [
            .. channels.Where(found => found.Channel.Names.Select(fold).Contains(fold(Within(found.File.Name))))
                .Select(found => found.Channel),
        ];
    }

    /// <summary>A simulation shows one net at several depths, of which the outermost is taken.</summary>
    private void TakeByName()
    {
        var named = channels.Select(found => found.Channel).Where(channel => !taken.ContainsKey(channel))
            .GroupBy(channel => channel.Names.Select(Named).FirstOrDefault(signal => signal is not null))
            .ToList();
        foreach (var rivals in named)
        {
            if (rivals.Key is { } signal && !taken.ContainsValue(signal))
            {
                rivals.GroupBy(channel => channel.Depth).MinBy(level => level.Key)?.ToList()
                    .ForEach(channel => taken[channel] = signal);
            }
        }
    }

    [GeneratedRegex(@"[-_ ]+(analog|digital)\s*$|\s*[\[(]\s*(m?V|volts?|logic)\s*[\])]\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Decoration();

    [GeneratedRegex("^(?:CHANNEL|CHAN|CH|C)?([0-9]{1,3})V?$")]
    private static partial Regex Numbered();

    [GeneratedRegex(@"^[\w.=+-]+$")]
    private static partial Regex PlainWord();
}
