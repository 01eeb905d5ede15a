namespace PanelCheck.Panels;

/// <summary>Which way round a datasheet says that luminance uniformity is divided.</summary>
public sealed record UniformityDefinition(bool BrightestOverDimmest, Citation Citation);

/// <summary>One way of shipping: pallets of <paramref name="Layers"/> each, with cartons laid out in a grid.</summary>
public sealed record Shipment(
    string Name, int Across, int Along, IReadOnlyList<int> Layers, int? Cartons, int? Modules, Citation Citation);

/// <summary>A row of an EDID table whose columns give different bytes.</summary>
/// <param name="Cells">What they give: "hex 80, binary 00001000".</param>
public sealed record EdidConflict(int Offset, string Cells, Citation Citation);

/// <summary>The EDID that a datasheet prints.</summary>
public sealed record PrintedEdid(ReadOnlyMemory<byte> Bytes, Citation Citation)
{
    public IReadOnlyList<EdidConflict> Conflicts { get; init; } = [];

    /// <summary>Why the bytes may be misread, if they may.</summary>
    public string? Doubt { get; init; }
}

/// <summary>A datasheet as data: what it prints, contradictions included, and where.</summary>
public sealed record PanelModel(string Name)
{
    /// <summary>The name of a model whose datasheet gave none.</summary>
    public static string Unnamed => "unnamed";

    public string? Vendor { get; init; }

    /// <summary>Other names that the datasheet gives the panel, such as a customer's part number.</summary>
    public IReadOnlyList<string> PartNumbers { get; init; } = [];

    /// <summary>The datasheet's version.</summary>
    public string? Version { get; init; }

    public DateOnly? FirstIssued { get; init; }

    public DateOnly? Issued { get; init; }

    public bool IsPreliminary { get; init; }

    public LinkType? LinkType { get; init; }

    /// <summary>Whether the panel dithers (FRC) to show two more bits than its drivers have.</summary>
    public bool HasFrc { get; init; }

    /// <summary>The rows that verdicts rest on, one for each parameter at most.</summary>
    public IReadOnlyList<Limit> Limits { get; init; } = [];

    /// <summary>Rows that a summary, note or drawing states again.</summary>
    public IReadOnlyList<Limit> Restatements { get; init; } = [];

    public IReadOnlyList<UniformityDefinition> UniformityDefinitions { get; init; } = [];

    /// <summary>For each LVDS data pair, the names of its seven bits in the order sent: "G0", "R5", "DE".</summary>
    public IReadOnlyList<IReadOnlyList<string>> LvdsMapping { get; init; } = [];

    public Connector? Connector { get; init; }

    /// <summary>Whether the panel follows the data-enable signal alone, and ignores the syncs.</summary>
    public bool IsDataEnableOnly { get; init; }

    public ClockNote? ClockNote { get; init; }

    public PowerSequence Sequence { get; init; } = new([]);

    public IReadOnlyList<Shipment> Shipments { get; init; } = [];

    public PrintedEdid? Edid { get; init; }

    /// <summary>Every row that the datasheet prints: limits, restatements and power-sequence intervals.</summary>
    public IEnumerable<Limit> AllRows =>
        Limits.Concat(Restatements).Concat(Sequence.Intervals.Select(interval => interval.Limit));

    /// <summary>The row for a parameter; a blank one where the datasheet has none.</summary>
    public Limit Get(Parameter parameter) => Limits.FirstOrDefault(limit => limit.Parameter == parameter) ?? parameter.Blank;

    /// <inheritdoc cref="Get(Parameter)"/>
    public Limit<T> Get<T>(Parameter<T> parameter)
        where T : struct, IQuantity<T> => (Limit<T>)Get((Parameter)parameter);

    /// <summary>The one figure that stands for a count, such as the number of lanes.</summary>
    public int? CountOf(Parameter<Count> parameter) => (int?)Get(parameter).Nominal.Value;

    /// <summary>A copy in which <paramref name="limit"/> replaces the row for its parameter.</summary>
    public PanelModel With(Limit limit) =>
        this with { Limits = [.. Limits.Where(other => other.Parameter != limit.Parameter), limit] };

    public override string ToString() => Name;
}
