using PanelCheck.Panels;

namespace PanelCheck.Import;

public enum NoteKind
{
    /// <summary>The copy is damaged, but what it should say is plain.</summary>
    Repair,

    /// <summary>A reading that may be wrong, or is inferred.</summary>
    Doubt,

    /// <summary>Something that is absent, a picture or not understood, and so is left unknown.</summary>
    Missing,
}

/// <summary>Something that whoever relies on an import should know.</summary>
public sealed record ImportNote(NoteKind Kind, string Text, Citation Citation = default)
{
    public override string ToString() => Citation == default ? Text : $"{Citation}: {Text}";
}

/// <summary>The model that a datasheet gave, and where it needs a person's eye.</summary>
public sealed record ImportedDatasheet(PanelModel Panel, IReadOnlyList<ImportNote> Notes);
