using PanelCheck.Panels;
using PanelCheck.Testing;
using PanelCheck.Tests.Drivers;
using Xunit;

namespace Consumer;

public class DriverTests
{
    private static readonly PanelModel Panel = PanelCatalog.Load("B156XW04-V8");

    [Fact]
    public void The_careful_driver_passes() => DriverTest.Run(Panel, board => new CarefulDriver(board, Panel));

    [Fact]
    public void The_hasty_driver_breaks_the_off_time() => Assert.Contains(
        "T12", Assert.Throws<DriverTestException>(() => DriverTest.Run(Panel, board => new HastyDriver(board))).Message);
}
