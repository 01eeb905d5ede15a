using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Verdicts;

/// <summary>
/// Every key of the model format is judged by some command, or is listed here with the reason.
/// </summary>
public class ModelKeyTests
{
    private const string MakersTest =
        "it describes a test that the maker ran, and no rating bounds it";

    private static readonly Dictionary<string, string> JudgedByNoCommand = new()
    {
        ["backlight.pull-resistor"] = "advice for the board, which no evidence shows",
        ["color-management.grey-level"] = "says at which grey level the secondaries hold",
        ["connector.mate"] = "the plug is on the cable, which has no model",
        ["dcr.bright-level"] = "says at which grey level a power holds",
        ["dcr.dark-level"] = "says at which grey level a power holds",
        ["packing.pallet-height"] = "no limit on the height of a load is printed",
        ["reliability.esd-air"] = MakersTest,
        ["reliability.esd-contact"] = MakersTest,
        ["reliability.mtbf"] = "a statistic of many panels",
        ["reliability.shock"] = MakersTest,
        ["reliability.shock-time"] = MakersTest,
        ["reliability.vibration"] = MakersTest,
        ["reliability.vibration-frequency"] = MakersTest,
        ["timing.de-only"] = "says that the syncs do not matter, and so excuses their polarity",
        ["touch.points"] = "the touch protocol is not modelled",
    };

    /// <summary>
    /// The parts of a model that state nothing about the panel, and so have no key to account for.
    /// </summary>
    private static readonly Dictionary<string, string> NoKey = new()
    {
        [nameof(PanelModel.PartNumbers)] = "other spellings of panel.name, judged with it",
        [nameof(PanelModel.Version)] = "names the edition of the datasheet",
        [nameof(PanelModel.IsPreliminary)] = "names the edition of the datasheet",
        [nameof(PanelModel.Restatements)] = "judged under the key of the row that they repeat",
    };

    [Fact]
    public void Only_the_listed_keys_are_judged_by_no_command()
    {
        var unit = GeneratedUnit.Of(1);
        IEnumerable<Assessment> results =
        [
            .. Witness.All.Values.Select(witness => witness.JudgeAll(unit, unit.Datasheet())),
            .. BuiltIn.Auo.Select(panel => Lint.Of(panel).Assessment),
            .. BuiltIn.Auo.Select(
                panel => EdidJudge.Check(panel.Edid.Bytes.Span, panel).Assessment),
            .. BuiltIn.Auo.Select(panel => ReplacementOracle.Compare(panel, panel).Assessment),
        ];
        var others = typeof(ModelKeys).GetProperties()
            .Select(property => ((Account)property.GetValue(null)).Key);
        var keys = Parameters.All.Select(parameter => parameter.Key).Concat(others);

        Assert.Equal(
            JudgedByNoCommand.Keys.Order(),
            keys.Except(results.SelectMany(result => result.JudgedKeys)).Order());
    }

    [Fact]
    public void Every_part_of_a_model_has_a_key_or_is_listed()
    {
        var keyless = typeof(PanelModel).GetProperties().Where(part => part.CanWrite && BuiltIn.Auo.All(panel =>
        {
            var alone = new PanelModel(PanelModel.Unnamed);
            part.SetValue(alone, part.GetValue(panel));
            return !ModelKeys.StatedBy(alone).Any();
        }));

        Assert.Equal(NoKey.Keys.Order(), keyless.Select(part => part.Name).Order());
    }
}
