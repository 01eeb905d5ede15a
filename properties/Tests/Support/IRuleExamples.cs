using PanelCheck.Oracles;

namespace PanelCheck.Tests.Support;

/// <summary>Inputs that make rules fire. RuleBookTests finds each class, and fails for a rule that none shows.</summary>
public interface IRuleExamples
{
    /// <summary>Runs the oracles on the inputs, and gives what they found.</summary>
    static abstract IEnumerable<Finding> Findings();
}
