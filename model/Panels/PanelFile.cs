using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;
using PanelCheck.Panels.Loading;
using PanelCheck.Panels.Toml;
using PanelCheck.Panels.Writing;

namespace PanelCheck.Panels;

/// <summary>Reads and writes panel model files. docs/panel-models.md describes the format.</summary>
public static partial class PanelFile
{
    private const int MaxBytes = 1 << 20;
    private const int MaxEdidBytes = 256 * 128;
    private const int MostCartons = 100_000;

    /// <summary>The keys that a table holds beside its rows of figures.</summary>
    private static readonly Dictionary<string, string[]> OtherKeys = new()
    {
        ["link"] = ["type", "frc"],
        ["optical"] = ["uniformity-definitions"],
        ["lvds"] = ["mapping"],
        ["timing"] = ["de-only", "clock-note"],
        ["packing"] = ["shipments"],
    };

    /// <summary>The newest format that this build reads.</summary>
    public static int FormatVersion => 1;

    /// <exception cref="InputException">The file cannot be read, or is not a valid model.</exception>
    public static PanelModel Load(string path)
    {
        // A PDF is usually past the size limit, which would be the wrong thing to tell its owner.
        var isPdf = path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase) && File.Exists(path);
        var bytes = isPdf ? [] : InputFile.ReadBytes(path, MaxBytes);
        return IsModel(bytes, path)
            ? Read(bytes, path)
            : throw new InputException(path, "not a panel model; 'panelcheck import' drafts one from a datasheet");
    }

    /// <summary>Reads a model from a file's bytes, in any usual encoding.</summary>
    /// <exception cref="InputException">They are too many, or not a valid model.</exception>
    public static PanelModel Read(byte[] bytes, string file) =>
        Parse(TextDecoding.Decode(InputFile.ReadBytes(new MemoryStream(bytes), file, MaxBytes)), file);

    /// <param name="file">The name that messages give the text.</param>
    /// <exception cref="InputException">The text is not a valid model.</exception>
    public static PanelModel Parse(string text, string file)
    {
        var root = TomlTree.Parse(text, file).RequireFormat("a panel model", FormatVersion);
        string[] tableNames = [.. Parameters.Tables.Select(table => table.Name)];
        root.AllowOnly(["format", "panel", .. tableNames, "connector", "sequence", "edid", "restated"]);
        return ReadIdentity(root.Require("panel")) with
        {
            Limits = [.. ReadRows(root, default, name => OtherKeys.GetValueOrDefault(name, []))],
            Restatements =
            [
                .. (root["restated"]?.Items ?? []).SelectMany(place =>
                    ReadRows(place.AllowOnly([.. tableNames, .. CitationReader.Keys]), CitationReader.Read(place), _ => [])),
            ],
            LinkType = root["link"]?["type"]?.AsEnum<LinkType>(),
            HasFrc = root["link"]?["frc"]?.AsBoolean() ?? false,
            UniformityDefinitions = ReadList(root["optical"], "uniformity-definitions", ReadUniformity),
            LvdsMapping = ReadList(root["lvds"], "mapping", (pair, _) => ReadBitNames(pair)),
            IsDataEnableOnly = root["timing"]?["de-only"]?.AsBoolean() ?? false,
            ClockNote = root["timing"] is { } timing && timing["clock-note"] is { } note ? ReadClockNote(note, timing) : null,
            Shipments = ReadList(root["packing"], "shipments", ReadShipment),
            Connector = root["connector"] is { } connector ? ConnectorReader.Read(connector) : null,
            Sequence = root["sequence"] is { } sequence ? SequenceReader.Read(sequence) : new([]),
            Edid = root["edid"] is { } edid ? ReadEdid(edid) : null,
        };
    }

    /// <summary>The text of a file that loads as this model.</summary>
    /// <param name="comments">Lines to put above it.</param>
    public static string Write(PanelModel panel, params IEnumerable<string> comments) => ModelWriter.Write(panel, comments);

    /// <summary>Whether a file is meant as a model, valid or not, by its name or its content.</summary>
    public static bool IsModel(ReadOnlySpan<byte> bytes, string file) =>
        file.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) || IsModel(bytes);

    /// <summary>Whether a file is meant as a model, valid or not: its first line after any comments is TOML.</summary>
    public static bool IsModel(ReadOnlySpan<byte> bytes) => TextDecoding.Decode(bytes[..Math.Min(bytes.Length, MaxBytes)])
        .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .FirstOrDefault(line => line[0] != '#') is { } first && TomlStart().IsMatch(first);

    [GeneratedRegex(@"^(\[\[?[a-z.-]+\]\]? *(#|$)|""?[a-z][a-z.-]*""? *=)")]
    private static partial Regex TomlStart();

    private static PanelModel ReadIdentity(TomlValue table)
    {
        table.AllowOnly("name", "vendor", "part-numbers", "version", "first-issued", "issued", "preliminary");
        var name = table.Require("name");
        return new(name.AsText().Any(char.IsLetterOrDigit) ? name.AsText() : throw name.Error("the panel needs a name"))
        {
            Vendor = table["vendor"]?.AsText(),
            PartNumbers = ReadList(table, "part-numbers", (number, _) => number.AsText()),
            Version = table["version"]?.AsText(),
            FirstIssued = table["first-issued"]?.AsDate(),
            Issued = table["issued"]?.AsDate(),
            IsPreliminary = table["preliminary"]?.AsBoolean() ?? false,
        };
    }

    private static IEnumerable<Limit> ReadRows(TomlValue parent, Citation outer, Func<string, string[]> otherKeys) =>
        Parameters.Tables.SelectMany(parameters => parent[parameters.Name] is { } table
            ? LimitReader.ReadTable(table, parameters, outer, otherKeys(parameters.Name))
            : []);

    private static List<T> ReadList<T>(TomlValue? table, string key, Func<TomlValue, Citation, T> readItem) =>
        table?[key] is { } list ? [.. list.Items.Select(item => readItem(item, CitationReader.Read(table)))] : [];

    private static string[] ReadBitNames(TomlValue pair) =>
        pair.AsText().ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static UniformityDefinition ReadUniformity(TomlValue row, Citation outer)
    {
        var ratio = row.AllowOnly(["ratio", .. CitationReader.Keys]).Require("ratio");
        var brightestOverDimmest = Spelling.Fold(ratio.AsText()) switch
        {
            "MAXMIN" => true,
            "MINMAX" => false,
            _ => throw ratio.Error("'ratio' must be \"max/min\" or \"min/max\""),
        };
        return new(brightestOverDimmest, CitationReader.Read(row, outer));
    }

    private static ClockNote ReadClockNote(TomlValue row, TomlValue table)
    {
        var formula = row.AllowOnly(["formula", .. CitationReader.Keys]).Require("formula");
        var note = ClockNote.Parse(formula.AsText())
            ?? throw formula.Error("'formula' must read like \"(1366+B)*(768+A)*60 < 80 MHz\"");
        return note with { Citation = CitationReader.Read(row, CitationReader.Read(table)) };
    }

    private static Shipment ReadShipment(TomlValue row, Citation outer)
    {
        row.AllowOnly(["name", "across", "along", "layers", "cartons", "modules", .. CitationReader.Keys]);
        return new(
            row.Require("name").AsText(),
            row.Require("across").AsInteger(1, 100),
            row.Require("along").AsInteger(1, 100),
            [.. row.Require("layers").Items.Select(layers => layers.AsInteger(1, 100))],
            row["cartons"]?.AsInteger(1, MostCartons),
            row["modules"]?.AsInteger(1, int.MaxValue),
            CitationReader.Read(row, outer));
    }

    private static PrintedEdid ReadEdid(TomlValue table)
    {
        var hex = table.AllowOnly(["hex", "uncertain", "conflicts", .. CitationReader.Keys]).Require("hex");
        var cells = hex.AsText().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (Array.Find(cells, cell => cell.Length % 2 != 0 || !cell.All(char.IsAsciiHexDigit)) is { } damaged)
        {
            throw hex.Error($"'{damaged}' in the EDID is not a hex byte");
        }

        var bytes = Convert.FromHexString(string.Concat(cells));
        return bytes.Length is > 0 and <= MaxEdidBytes && bytes.Length % 128 == 0
            ? new(bytes, CitationReader.Read(table))
            {
                Doubt = table["uncertain"]?.AsText(),
                Conflicts = ReadList(table, "conflicts", (row, outer) => new EdidConflict(
                    row.AllowOnly(["byte", "cells", .. CitationReader.Keys]).Require("byte").AsInteger(0, bytes.Length - 1),
                    row.Require("cells").AsText(),
                    CitationReader.Read(row, outer))),
            }
            : throw hex.Error($"the EDID has {bytes.Length} bytes, not 1 to 256 blocks of 128");
    }
}
