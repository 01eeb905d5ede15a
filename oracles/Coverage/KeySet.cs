namespace PanelCheck.Oracles;

/// <summary>
/// Some keys of a model: whole tables, so that a new row belongs at once, and single keys.
/// </summary>
internal sealed class KeySet
{
    private readonly Func<Account, bool> holds;

    public KeySet(string[] tables, params Account[] keys) =>
        holds = account =>
            tables.Contains(account.Table) || Array.Exists(keys, key => key.Key == account.Key);

    private KeySet(Func<Account, bool> holds) => this.holds = holds;

    public static KeySet operator +(KeySet one, KeySet other) =>
        new(account => one.Holds(account) || other.Holds(account));

    public static KeySet AllBut(params string[] tables) =>
        new(account => !tables.Contains(account.Table));

    public bool Holds(Account account) => holds(account);
}
