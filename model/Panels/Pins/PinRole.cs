namespace PanelCheck.Panels;

public enum PinRole
{
    Unknown,
    NotConnected,
    Ground,
    LogicSupply,
    BacklightSupply,
    TouchSupply,
    EdidSupply,

    /// <summary>A supply, where the words do not say which.</summary>
    Supply,
    EdidClock,
    EdidData,
    DataLane,
    ClockLane,
    Aux,
    HotPlug,
    BacklightEnable,
    Pwm,

    /// <summary>An LED string's cathode, on a panel with no LED driver of its own.</summary>
    LedReturn,
    SelfTest,
    DcrEnable,
    ColorManagementEnable,
    TouchSignal,
}
