namespace PanelCheck.Panels;

/// <summary>A name that another place in the datasheet, such as a circuit figure, gives a pin.</summary>
public sealed record PinAlias(string Name, Citation Citation);

/// <summary>One row of a pin table.</summary>
public sealed record Pin(int Number, string Name, string? Description = null)
{
    /// <summary>The name of a pin whose row could not be read.</summary>
    public static string Illegible => "?";

    public Citation Citation { get; init; }

    public PinAlias? Alias { get; init; }

    /// <summary>The role that the model states, for a name that <see cref="PinMeaning"/> does not know.</summary>
    public PinRole? StatedRole { get; init; }

    /// <summary>What the pin is for: the stated role, else what its name says, else what its description says.</summary>
    public PinRole Role => StatedRole
        ?? (PinMeaning.OfName(Name, Description).Role is var role and not PinRole.Unknown
            ? role
            : PinMeaning.OfDescription(Description).Role);
}

/// <summary>The panel's signal connector.</summary>
public sealed record Connector(IReadOnlyList<Pin> Pins)
{
    /// <summary>The number of pins that the datasheet states apart from its pin table.</summary>
    public int? PinCount { get; init; }

    public string? Part { get; init; }

    /// <summary>The plug that mates with it.</summary>
    public string? Mate { get; init; }

    public Citation Citation { get; init; }
}
