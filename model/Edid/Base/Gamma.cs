namespace PanelCheck.Edid;

/// <summary>A transfer exponent from 1.00 to 3.54 (E-EDID 1.4, 3.6.3).</summary>
public readonly record struct Gamma(byte Code)
{
    public static Gamma Srgb => new(120);

    /// <summary>Null where an extension block gives it.</summary>
    public decimal? Value => Code == 0xFF ? null : (Code + 100) / 100m;
}
