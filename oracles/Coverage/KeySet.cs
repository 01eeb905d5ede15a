namespace PanelCheck.Oracles;

/// <summary>
/// Some keys of a model: whole tables, so that a new row belongs at once, and single keys.
/// </summary>
internal sealed class KeySet
{
    private readonly Func<Account, bool> holds;

    public KeySet(string[] tables, params Account[] keys)
    {
        var single = keys.Select(key => key.Key).ToHashSet();
        holds = account => single.Contains(account.Key) || IsInAny(account, tables);
    }

    private KeySet(Func<Account, bool> holds) => this.holds = holds;

    public static KeySet operator +(KeySet one, KeySet other) =>
        new(account => one.Holds(account) || other.Holds(account));

    public static KeySet AllBut(params string[] tables) =>
        new(account => !IsInAny(account, tables));

    public bool Holds(Account account) => holds(account);

    private static bool IsInAny(Account account, string[] tables)
    {
        foreach (var table in tables)
        {
            if (account.IsIn(table))
            {
                return true;
            }
        }

        return false;
    }
}
