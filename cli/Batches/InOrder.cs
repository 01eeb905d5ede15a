namespace PanelCheck.Cli.Batches;

internal static class InOrder
{
    private const int ChunkLength = 32;

    /// <summary>
    /// Maps items on all cores, and gives the results in the items' order. Unlike PLINQ's ordered merge, it runs only a
    /// few chunks ahead of a slow consumer, and starts no thread for a handful of items.
    /// </summary>
    public static IEnumerable<TResult> Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> map)
    {
        var running = new Queue<Task<TResult[]>>();
        foreach (var chunk in items.Chunk(ChunkLength))
        {
            var isAll = running.Count == 0 && chunk.Length < ChunkLength;
            running.Enqueue(isAll ? Task.FromResult(MapChunk(chunk)) : Task.Run(() => MapChunk(chunk)));
            if (running.Count > 2 * Environment.ProcessorCount)
            {
                foreach (var result in running.Dequeue().GetAwaiter().GetResult())
                {
                    yield return result;
                }
            }
        }

        foreach (var result in running.SelectMany(task => task.GetAwaiter().GetResult()))
        {
            yield return result;
        }

        TResult[] MapChunk(T[] chunk) => Array.ConvertAll(chunk, item => map(item));
    }
}
