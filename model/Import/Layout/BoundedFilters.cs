using System.IO.Compression;
using PanelCheck.Panels.Input;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace PanelCheck.Import.Layout;

/// <summary>PdfPig's own filters, with a limit on what one compressed stream may grow to.</summary>
internal sealed class BoundedFilters(string name) : IFilterProvider
{
    private const int MostMebibytes = 32;

    /// <summary>Deflate shrinks nothing by much more than this, so a shorter stream need not be measured.</summary>
    private const int BestRatio = 1100;

    private static IFilterProvider Standard => DefaultFilterProvider.Instance;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) => Bound(Standard.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) => Bound(Standard.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Bound(Standard.GetAllFilters());

    private List<IFilter> Bound(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => filter is FlateFilter ? new BoundedFlate(filter, name) : filter)];

    private sealed class BoundedFlate(IFilter flate, string name) : IFilter
    {
        public bool IsSupported => true;

        public Memory<byte> Decode(
            Memory<byte> input, DictionaryToken streamDictionary, IFilterProvider filterProvider, int filterIndex) =>
            input.Length > (MostMebibytes << 20) / BestRatio && GrowsPastLimit(input)
                ? throw new InputException(name, $"a stream in this PDF unpacks to more than {MostMebibytes} MiB, the limit")
                : flate.Decode(input, streamDictionary, filterProvider, filterIndex);

        private static bool GrowsPastLimit(Memory<byte> input)
        {
            using var stream = new DeflateStream(new MemoryStream(input[2..].ToArray()), CompressionMode.Decompress);
            var buffer = new byte[1 << 16];
            var total = 0;
            try
            {
                for (int count; total <= MostMebibytes << 20 && (count = stream.Read(buffer)) > 0;)
                {
                    total += count;
                }
            }
            catch (InvalidDataException)
            {
                // The library makes what it can of a damaged stream.
            }

            return total > MostMebibytes << 20;
        }
    }
}
