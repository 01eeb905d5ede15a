using System.Text;
using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>Each table, vector and short cut of the scan, against the plain way to the same answer.</summary>
public sealed class FastPathTests
{
    private static IEnumerable<EdidTiming> StandardModes =>
        Enumerable.Range(1, 255).SelectMany(number => new[] { Vic.Find(number), Dmt.Find(number) }).OfType<EdidTiming>();

    [Fact]
    public void Text_is_marked_alike_with_and_without_vectors()
    {
        var bytes = new Rng(1).Bytes(Descriptor.Size);
        for (var index = 0; index < bytes.Length; index++)
        {
            for (var value = 0; value <= byte.MaxValue; value++)
            {
                bytes[index] = (byte)(value + index);
                Assert.Equal(TextMarks.PortableOf(new(bytes)), TextMarks.Of(new(bytes)));
            }
        }
    }

    [Fact]
    public void A_string_passes_exactly_when_it_is_printable_trimmed_and_padded()
    {
        var (random, faults) = (new Rng(2), new EdidFault[4]);
        for (var round = 0; round < 20_000; round++)
        {
            var descriptor = DescriptorEncoder.Text(new string('A', random.Between(1, Descriptor.DataSize)));
            for (var changes = random.Below(3); changes > 0; changes--)
            {
                descriptor[Descriptor.DataOffset + random.Below(Descriptor.DataSize)] =
                    random.Pick<byte>(0x00, 0x0A, 0x1F, 0x20, 0x21, 0x7E, 0x7F, 0xFF);
            }

            var scan = new EdidScan(default, faults);
            var length = TextRules.Check(ref scan, new(descriptor), DescriptorKind.Text, 0);

            var parts = Encoding.Latin1.GetString(descriptor.AsSpan(Descriptor.DataOffset)).Split('\n', 2);
            var isSound = parts[0] is [.., not ' '] && parts[0].All(letter => letter is >= ' ' and <= '~')
                && parts.Skip(1).All(padding => padding.All(letter => letter == ' '));
            Assert.Equal((isSound, new Descriptor(descriptor).Text.Content.Length), (scan.Count == 0, length));
        }
    }

    [Fact]
    public void The_table_of_rasters_agrees_with_the_lists_of_standard_modes()
    {
        var spelt = StandardModes.SelectMany(Variants).Select(Encoded).OfType<byte[]>().ToList();
        Assert.InRange(spelt.Count, 500, 2000);
        foreach (var bytes in spelt)
        {
            var detailed = new DetailedTiming(bytes);
            var (timing, known) = (detailed.Timing, KnownRasters.Find(detailed));
            var code = Vic.OfRaster(timing);
            var id = code == 0 && Dmt.Find(Dmt.IdOfRaster(timing)) is { HBorder: 0 } ? Dmt.IdOfRaster(timing) : 0;
            var isExact = Vic.Matches(code, timing) || Dmt.Find(id) == timing;

            Assert.Equal((code, id, isExact), (known.Summary.Code, known.DmtId, known.Syncs == KnownRasters.SyncsOf(detailed)));
            Assert.True(!isExact || Rates(new ModeRates(timing)) == Rates(known.Rates));
        }
    }

    [Fact]
    public void Each_standard_timing_code_finds_the_DMT_mode_that_it_describes()
    {
        var found = Enumerable.Range(0, 1 << 16).Select(code => new StandardTiming((ushort)code, 4))
            .Where(code => code.DmtId != 0).ToList();

        Assert.Equal((49, 49), (found.Count, found.DistinctBy(code => code.DmtId).Count()));
        Assert.All(found, code => EdidProperties.IsMode(new(code.Width, code.Height, code.RefreshHz), code.Timing()));
    }

    [Fact]
    public void The_rates_of_established_timings_are_those_of_their_modes()
    {
        var (random, block) = (new Rng(3), new byte[EdidBlock.Size]);
        for (var round = 0; round < 2000; round++)
        {
            var bits = round < 24 ? 1 << round : random.Below(1 << 24) & random.Below(1 << 24);
            BitConverter.GetBytes(bits).CopyTo(block, BaseBlock.EstablishedTimingsOffset);
            var (established, plain, tabled) = (new BaseBlock(block).EstablishedTimings, new RateEnvelope(), new RateEnvelope());
            foreach (var mode in established)
            {
                plain.Add(established.Timing(mode));
            }

            NamedModeRates.AddTo(ref tabled, established);

            Assert.Equal((Rates(plain.Lowest), Rates(plain.Highest)), (Rates(tabled.Lowest), Rates(tabled.Highest)));
        }
    }

    [Fact]
    public void Every_placeholder_serial_number_gets_past_the_first_look()
    {
        string[] placeholders =
        [
            "0", "1", " ", "10 01", "Serial Number", "SerialNumber", "na", "NA", "n/a", "1234567890123", "121212121212",
            "20000080", "SN-000000001", "H1AK500000", "demoset-1",
        ];
        Assert.All(placeholders, text => Assert.Equal(1, Faults(text)));
        Assert.All(["", "1234567890120", "H1AK500001"], text => Assert.Equal(0, Faults(text)));

        static int Faults(string serial)
        {
            var scan = new EdidScan(default, []);
            IdentityRules.CheckSerialText(ref scan, Encoding.ASCII.GetBytes(serial), 0);
            return scan.Count;
        }
    }

    [Fact]
    public void The_scan_and_the_decoder_take_the_screen_size_in_the_same_unit()
    {
        var (random, meanings) = (new Rng(4), new HashSet<ScreenSizeMeaning>());
        for (var round = 0; round < 2000; round++)
        {
            var length = random.Between(3, 16);
            byte[] hdmi = [(byte)(0x60 | length), 0x03, 0x0C, 0x00, .. random.Bytes(length - 3)];
            var bytes = PlainEdid.WithCta;
            hdmi.CopyTo(bytes, EdidBlock.Size + CtaBlock.HeaderSize);
            bytes[EdidBlock.Size + CtaBlock.DescriptorStartOffset] = (byte)(CtaBlock.HeaderSize + hdmi.Length - random.Below(2));
            var scan = new EdidScan(new(bytes), []);
            var survey = default(CtaSurvey);

            CtaRules.Survey(ref scan, ref survey);

            Assert.Equal(BaseBlockOverrides.ScreenSize(new(bytes)), survey.ScreenSize);
            meanings.Add(survey.ScreenSize);
        }

        Assert.Equal(4, meanings.Count);
    }

    [Fact]
    public void Scanning_generated_and_damaged_EDIDs_allocates_nothing()
    {
        var random = new Rng(5);
        EdidProperties.ScanAllocatesNothing(Rng.Repeat(2000, () =>
        {
            var bytes = EdidGenerator.Next(random);
            for (var changes = random.Below(8); changes > 0; changes--)
            {
                bytes[random.Below(bytes.Length)] = random.Byte();
            }

            EdidBlock.Seal(bytes);
            return bytes;
        }));
    }

    private static (float, float, float, float) Rates(ModeRates rates) =>
        (rates.RefreshHz, rates.LineRateHz, rates.PixelClockKhz, rates.SecondaryLookalikeHz);

    private static EdidTiming[] Variants(EdidTiming mode) =>
    [
        mode,
        mode with { HSyncPositive = !mode.HSyncPositive },
        mode with { VSyncPositive = !mode.VSyncPositive },
        mode with { HFrontPorch = 7, HBackPorch = mode.HFrontPorch + mode.HBackPorch - 7 },
        mode with { VSync = mode.VSync + 1, VBackPorch = mode.VBackPorch - 1 },
        mode with { VBackPorch = mode.VBackPorch + 1 },
        mode with { Interlaced = !mode.Interlaced, VActive = mode.Interlaced ? mode.VActive / 2 : 2 * mode.VActive },
    ];

    private static byte[]? Encoded(EdidTiming timing)
    {
        try
        {
            return timing is { HBorder: 0, PixelClockKhz: <= 655_350 } ? DescriptorEncoder.Timing(timing) : null;
        }
        catch (EdidFieldException)
        {
            return null;
        }
    }
}
