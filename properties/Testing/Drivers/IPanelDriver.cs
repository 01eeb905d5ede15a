using System.Diagnostics.CodeAnalysis;

namespace PanelCheck.Testing;

/// <summary>The code under test. It starts with everything off, and each call returns when its work is done.</summary>
public interface IPanelDriver
{
    /// <summary>Lights the panel. Called only while it is off.</summary>
    void TurnOn();

    /// <summary>Darkens the panel. Called only while it is on.</summary>
    void TurnOff();

    /// <summary>Called while the panel is on or off, but not while it is suspended.</summary>
    /// <param name="percent">From 0 to 100. At 0 the panel may be dark, or at its dimmest.</param>
    void SetBrightness(int percent);

    /// <summary>Darkens the panel until <see cref="Resume"/>. Called only while it is on.</summary>
    void Suspend() => TurnOff();

    /// <summary>Lights the panel again, as bright as it was.</summary>
    [SuppressMessage("Naming", "CA1716", Justification = "It is what drivers call it.")]
    void Resume() => TurnOn();
}
