using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace PanelCheck.Cli.Output;

/// <summary>Writes one versioned JSON object per line.</summary>
internal sealed class JsonLines(TextOutput output)
{
    private const int SchemaVersion = 1;

    // The relaxed encoder still escapes control characters; it leaves '<', '+' and quotes in messages readable.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> buffer = new();
    private char[] line = [];

    public void WriteObject(Action<Utf8JsonWriter> writeProperties)
    {
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            json.WriteStartObject();
            json.WriteNumber("schemaVersion", SchemaVersion);
            writeProperties(json);
            json.WriteEndObject();
        }

        line = line.Length >= buffer.WrittenCount ? line : new char[buffer.Capacity];
        output.Writer.WriteLine(line.AsSpan(0, Encoding.UTF8.GetChars(buffer.WrittenSpan, line)));
    }
}
