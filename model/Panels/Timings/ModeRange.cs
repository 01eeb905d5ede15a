namespace PanelCheck.Panels;

/// <summary>
/// What a driver may choose from, where each figure is given as a triplet: all at their least, and all at their most.
/// </summary>
public sealed record ModeRange(VideoMode Least, VideoMode Most);
