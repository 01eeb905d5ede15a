using System.Text.Json;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>
/// A finding's places as data, completed with the file and line that its subject was read from.
/// </summary>
internal static class JsonLocations
{
    private static readonly Location[] WholeSubject = [new()];

    public static void WriteLocations(this Utf8JsonWriter json, Report report, Finding finding) =>
        json.WriteObjects("locations", finding.Locations.Count > 0 ? finding.Locations : WholeSubject, place =>
        {
            var ownFile = report.Origin.Files is { Count: > 1 } || place.IsInReference
                ? null
                : report.Source;
            WriteIfAny(json, "file", place.File ?? ownFile);
            WriteIfAny(json, "line", place.Line ?? report.Origin.Line);
            WriteIfAny(json, "page", place.Page);
            WriteIfAny(json, "section", place.Section);
            WriteIfAny(json, "bytes", place.Bytes is var (first, last) ? [first, last] : []);
            WriteIfAny(json, "pins", place.Pins);
            WriteIfAny(json, "interval", place.Interval);
            if (place.At is { } moment)
            {
                json.WriteNumberOrNull("atMs", moment.Milliseconds);
            }
        });

    private static void WriteIfAny(Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    private static void WriteIfAny(Utf8JsonWriter json, string name, long? number)
    {
        if (number is { } value)
        {
            json.WriteNumber(name, value);
        }
    }

    private static void WriteIfAny(Utf8JsonWriter json, string name, IReadOnlyList<int> numbers)
    {
        if (numbers.Count > 0)
        {
            json.WriteStartArray(name);
            foreach (var number in numbers)
            {
                json.WriteNumberValue(number);
            }

            json.WriteEndArray();
        }
    }
}
