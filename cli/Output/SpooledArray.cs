using System.Buffers;
using System.Text.Json;

namespace PanelCheck.Cli.Output;

/// <summary>A JSON array of objects, one on a line, which waits on disk for its place in a document.</summary>
internal sealed class SpooledArray : IDisposable
{
    private readonly FileStream items = Spool.Open();
    private readonly ArrayBufferWriter<byte> buffer = new();

    public void Add(Action<Utf8JsonWriter> writeProperties)
    {
        buffer.ResetWrittenCount();
        buffer.Write(items.Position == 0 ? "\n"u8 : ",\n"u8);
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        items.Write(buffer.WrittenSpan);
    }

    /// <param name="target">The stream that <paramref name="json"/> writes to.</param>
    public void WriteTo(Utf8JsonWriter json, string name, Stream target)
    {
        json.WriteStartArray(name);
        json.Flush();
        items.Replay(target);
        json.WriteEndArray();
    }

    public void Dispose() => items.Dispose();
}
