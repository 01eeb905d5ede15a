using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

internal static class PlantedFault
{
    /// <summary>The EDID has this fault alone, and conforms unless that is a breach.</summary>
    public static void AssertFoundAlone((byte[] Edid, FaultKind Fault) planted)
    {
        var check = EdidOracle.Check(planted.Edid);

        var found = Assert.Single(check.Faults, fault => fault.Rule is not null);
        Assert.Same(planted.Fault, found.Kind);
        Assert.Equal(planted.Fault.Breach == Breach.None, check.Conformant);
    }
}
