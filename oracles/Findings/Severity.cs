namespace PanelCheck.Oracles;

public enum Severity
{
    /// <summary>Worth knowing.</summary>
    Info,

    /// <summary>Against the standard but harmless in practice, or doubtful.</summary>
    Warning,

    /// <summary>A limit is broken, two statements cannot both be true, or a host will reject or misuse the data.</summary>
    Error,
}
