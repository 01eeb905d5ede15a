using System.Text.Json;
using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles.Parsers;

namespace PanelCheck.Testing;

/// <summary>What <c>panelcheck fuzz --exec</c> asks of a program, as a property of a parser in your own process.</summary>
public static class EdidParser
{
    /// <summary>
    /// The mutator's cases: conformant, at a datasheet's limit, or damaged in field, length, count or checksum.
    /// </summary>
    public static Gen<byte[]> Inputs { get; } = Gen.Choose(0, int.MaxValue).Select(seed => new CaseSource(seed)[0].Bytes);

    /// <summary>
    /// The parser never throws, accepts every conformant EDID, and reads each field as the reference decoder does.
    /// </summary>
    /// <param name="parse">
    /// Gives null to refuse an EDID, or else any object whose properties are named as in <c>panelcheck edid --format json</c>:
    /// <c>new { Manufacturer = "AUO", ProductCode = 0x30ED }</c>.
    /// </param>
    public static Property AgreesWithReference(Func<byte[], object?> parse)
    {
        var oracle = new ParserOracle(Hunt.ListsExtensionTimings(Run(parse, PlainEdid.WithCta)), CrashMarks: []);
        ParserVerdict Judge(KnownEdid edid) => oracle.Judge(edid, Run(parse, edid.Bytes));
        return Prop.ForAll(Inputs.Select(Convert.ToHexString).ToArbitrary(), hex =>
        {
            var edid = new KnownEdid(Convert.FromHexString(hex));
            if (Judge(edid).Faults is not [var first, ..])
            {
                return true.ToProperty();
            }

            var (input, (_, finding)) = Hunt.Minimise(edid, first, Judge);
            return false.Label(
                $"{finding.Message} Expected {finding.Expected}, got {finding.Actual}. Minimised: {Convert.ToHexString(input)}");
        });
    }

    private static ParserRun Run(Func<byte[], object?> parse, byte[] edid)
    {
        object? fields;
        try
        {
            fields = parse([.. edid]);
        }
        catch (Exception error)
        {
            return new(Status: 2, Errors: $"{error.GetType().Name}: {error.Message}");
        }

        return fields is null ? new(Status: 1) : new(Status: 0, JsonSerializer.Serialize(fields, JsonSerializerOptions.Web));
    }
}
