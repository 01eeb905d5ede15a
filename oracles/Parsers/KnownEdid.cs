using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Oracles.Edid.Reference;

namespace PanelCheck.Oracles.Parsers;

/// <summary>An input, and how much of its reading is beyond dispute. A parser is blamed for nothing else.</summary>
internal sealed class KnownEdid
{
    public KnownEdid(byte[] bytes)
    {
        var edid = new EdidView(bytes);
        var check = EdidOracle.Check(bytes);
        var breaches = check.Faults.Where(fault => fault.Breach != Breach.None).ToList();
        Bytes = bytes;
        Blocks = check.Blocks;

        // Padding, and the HDMI Forum's override of the extension count, are things that a sound parser may not expect.
        IsIntact = bytes.Length == (1 + edid.Base.ExtensionCount) * EdidBlock.Size
            && edid.DeclaredBlockCount == 1 + edid.Base.ExtensionCount
            && edid.Base is { HasHeader: true, Version: 1, Revision: <= 4 }
            && Enumerable.Range(0, Blocks.Count).All(HasRightSum);
        IsConformant = IsIntact && check.Conformant && !check.Assessment.HasErrors
            && Blocks.All(block => block.Conformant == true);
        HasSoundTimings = IsIntact && breaches.TrueForAll(fault => fault.Offset + fault.Length <= BaseBlock.DescriptorOffset(0));
    }

    public byte[] Bytes { get; }

    public IReadOnlyList<BlockVerdict> Blocks { get; }

    /// <summary>Its header, version, length and checksums are right, so its fixed fields have one meaning.</summary>
    public bool IsIntact { get; }

    /// <summary>Every block was checked, and nothing is wrong with any.</summary>
    public bool IsConformant { get; }

    /// <summary>Nothing is wrong from the first descriptor onwards, so it is plain which bytes are timings.</summary>
    public bool HasSoundTimings { get; }

    /// <summary>So damaged that no parser, however little it checks, may call it conformant.</summary>
    public bool IsBroken => !new BaseBlock(Bytes).HasHeader || !HasRightSum(0);

    /// <summary>Only for an input that <see cref="IsIntact"/>.</summary>
    public ReferenceEdid Reference => field ??= ReferenceEdid.Decode(Bytes)!;

    public bool HasRightSum(int block) => EdidBlock.Sum(new EdidView(Bytes).Block(block)) == 0;
}
