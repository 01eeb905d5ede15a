using PanelCheck.Formats.Source;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Delays;

/// <summary>Finds a driver's or firmware's power-sequence settings in text, by content. docs/delays.md lists the forms.</summary>
public static class DelayReader
{
    private const int MostSettings = 2000;

    public static int MaxBytes => PastedText.MaxBytes;

    /// <summary>The settings of every panel in the text, in order.</summary>
    /// <param name="file">The name that messages give the text.</param>
    /// <exception cref="InputException">The text holds no settings, or damaged ones.</exception>
    public static IReadOnlyList<DelaySettings> Parse(string text, string file)
    {
        var paste = new PastedText(text, file);
        var code = new SourceCode(paste);
        IEnumerable<DelaySettings>[] families =
        [
            KernelDelays.Read(code), DeviceTreeDelays.Read(code), CorebootDelays.Read(code), I915Delays.Read(paste),
            VbtDelays.Read(paste),
        ];
        var found = families.SelectMany(family => family).Take(MostSettings + 1).OrderBy(settings => settings.Line).ToList();
        return found switch
        {
            [] => throw new InputException(
                file,
                "no delay settings found. Give a panel-edp or panel-simple entry, a device tree, i915's log or "
                + "i915_panel_timings, the output of intel_vbt_decode, or coreboot's devicetree.cb. "
                + "A patch must show a struct whole"),
            { Count: > MostSettings } =>
                throw new InputException(file, $"more than {MostSettings} panels, the limit for one input"),
            [{ Waits: [], HpdAllowance: null, Pwm: null, Remarks: [var why] } one] =>
                throw new InputException(file, why, one.Line),
            _ => found,
        };
    }

    /// <summary>Gives the settings their block's name and line. Of a block that a patch cuts, only what shows is kept.</summary>
    internal static DelaySettings From(this DelaySettings settings, SourceBlock block)
    {
        bool Shows(Wait? wait) => !block.IsCut || wait?.Fields.Any(field => block.Has(field.Name)) == true;
        return settings with
        {
            Name = block.Name,
            Line = block.Line,
            Waits = [.. settings.Waits.Where(Shows)],
            HpdAllowance = Shows(settings.HpdAllowance) ? settings.HpdAllowance : null,
        };
    }

    /// <summary>Notes the delays that a panel's own block sets, and that no wait was made of.</summary>
    internal static DelaySettings NotingOthersIn(
        this DelaySettings settings, SourceBlock block, Func<string, bool> isDelay)
    {
        var used = settings.Fields.Select(field => Spelling.Fold(field.Name)).ToHashSet();
        var others = block.Fields.Where(
            field => isDelay(field.Name) && !used.Contains(Spelling.Fold(field.Name)));
        return settings with
        {
            Omissions =
            [
                .. settings.Omissions,
                .. others.Select(field => new Omission(field.Name, "no wait between two known steps was made of it"))
                    .Except(settings.Omissions),
            ],
        };
    }

    /// <summary>A simple panel's wait after power-on, as the time that it gives an eDP panel; null where it sets none.</summary>
    internal static Wait? AsHpdAllowance(this Wait powerOn) => powerOn.Length.Milliseconds == 0 ? null : powerOn with
    {
        To = Milestone.Hpd,
        Inferred = "the wait after power-on is taken as the wait for HPD; a controller that waits for HPD itself needs none",
    };

    /// <summary>A number from source code. One that is left out is zero, as it is to the driver.</summary>
    internal static DelayField Field(this SourceBlock block, string name, DelayScale? scale = null) =>
        new(name, block[name] is { } set ? block.Unsigned(set, block.Code.Number(set)) : 0, scale ?? DelayScale.Milliseconds);

    internal static long Unsigned(this SourceBlock block, SourceField field, long value) => value is >= 0 and <= uint.MaxValue
        ? value
        : throw block.Code.Paste.Error(field.Offset, $"{field.Name} is {value}, but must be from 0 to {uint.MaxValue}");
}
