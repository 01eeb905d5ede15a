namespace PanelCheck.Edid;

/// <summary>Three letters of five bits each, with 1 for A (E-EDID 1.4, 3.4.1).</summary>
public readonly record struct ManufacturerId(ushort Code)
{
    public bool IsLetters => char.IsAsciiLetterUpper(Letter(10)) && char.IsAsciiLetterUpper(Letter(5))
        && char.IsAsciiLetterUpper(Letter(0));

    public override string ToString() => new([Letter(10), Letter(5), Letter(0)]);

    private char Letter(int shift) => (char)('@' + ((Code >> shift) & 0x1F));
}
