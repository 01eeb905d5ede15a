using PanelCheck.Cli.Output;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Reports;

public sealed class WholeFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_draft()
    {
        var path = folder.Write("file", "mine");

        var error = Assert.Throws<InputException>(
            () => OutputFile.Write(path, Fail, overwrite: true));

        Assert.EndsWith($"No space for {path}", error.Message);
        Assert.Equal(["mine"], Directory.GetFiles(folder.Root).Select(File.ReadAllText));

        static void Fail(Stream draft)
        {
            draft.Write("half"u8);
            throw new IOException($"No space for {((FileStream)draft).Name}");
        }
    }

    [Fact]
    public void A_file_that_appears_during_the_write_is_kept()
    {
        var path = Path.Join(folder.Root, "file");

        Assert.Throws<InputException>(
            () => OutputFile.Write(path, _ => File.WriteAllText(path, "theirs"), overwrite: false));

        Assert.Equal(["theirs"], Directory.GetFiles(folder.Root).Select(File.ReadAllText));
    }
}
