using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>A whole EDID over the caller's bytes. Any bytes of any length can be viewed; nothing is copied or judged.</summary>
public readonly ref struct EdidView
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EdidView(ReadOnlySpan<byte> bytes)
    {
        Bytes = bytes;
        DeclaredBlockCount =
            1 + (Base.ExtensionCount is > 0 and var count ? BaseBlockOverrides.ExtensionCount(bytes) ?? count : 0);
        BlockCount = Math.Min(DeclaredBlockCount, bytes.Length / EdidBlock.Size);
    }

    public ReadOnlySpan<byte> Bytes { get; }

    /// <summary>How many blocks the EDID says it has, the base block included.</summary>
    public int DeclaredBlockCount { get; }

    /// <summary>How many of the declared blocks are there in full.</summary>
    public int BlockCount { get; }

    public bool HasBaseBlock => BlockCount > 0;

    /// <summary>All zeros unless <see cref="HasBaseBlock"/>.</summary>
    public BaseBlock Base => new(Bytes);

    /// <summary>The base block's whole centimetres, in the unit that any HDMI block gives them; null where it has none.</summary>
    public ImageSize? ScreenSize => Base.ScreenSize.InMillimetres(BaseBlockOverrides.ScreenSize(this));

    /// <summary>
    /// The best size there is: the first timing's millimetres, unless <see cref="ScreenSize"/> contradicts them.
    /// </summary>
    public ImageSize? ImageSize
    {
        get
        {
            var first = Base.DetailedTiming(0);
            var agrees = ScreenSize is not { } screen
                || (Math.Abs(screen.WidthMm - first.WidthMm) <= 10 && Math.Abs(screen.HeightMm - first.HeightMm) <= 10);
            return Base.Descriptor(0).IsTiming && first is { WidthMm: > 0, HeightMm: > 0 } && agrees
                ? new(first.WidthMm, first.HeightMm)
                : ScreenSize;
        }
    }

    /// <summary>What follows the declared blocks.</summary>
    public ReadOnlySpan<byte> Surplus => Bytes[Math.Min(Bytes.Length, DeclaredBlockCount * EdidBlock.Size)..];

    /// <summary>The bytes without what a longer read adds: blank memory, or the EDID again where addresses wrap round.</summary>
    public ReadOnlySpan<byte> WithoutPadding
    {
        get
        {
            var declared = Bytes[..^Surplus.Length];
            for (var rest = Surplus; !rest.IsEmpty;)
            {
                var block = rest[..Math.Min(rest.Length, EdidBlock.Size)];
                if (block.ContainsAnyExcept((byte)0x00, (byte)0xFF) && !Repeats(block, declared))
                {
                    return Bytes;
                }

                rest = rest[block.Length..];
            }

            return declared;
        }
    }

    /// <summary>The 128 bytes of a block, or none if it is not there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Block(int index) =>
        (uint)index < (uint)BlockCount ? Bytes.Slice(index * EdidBlock.Size, EdidBlock.Size) : [];

    /// <summary>The tag of an extension block; 0, which no extension has, if the block is not there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ExtensionTag Tag(int index) => (uint)index < (uint)BlockCount ? (ExtensionTag)Bytes[index * EdidBlock.Size] : 0;

    /// <summary>"base", the name of an extension's standard, or "unknown".</summary>
    public string BlockType(int index) => index == 0 ? "base" : EdidBlock.NameOf(Tag(index)) ?? "unknown";

    private static bool Repeats(ReadOnlySpan<byte> block, ReadOnlySpan<byte> declared)
    {
        while (!declared.IsEmpty && !declared.StartsWith(block))
        {
            declared = declared[EdidBlock.Size..];
        }

        return !declared.IsEmpty;
    }
}
