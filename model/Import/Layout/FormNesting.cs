using System.Text;
using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace PanelCheck.Import.Layout;

/// <summary>
/// Finds forms (drawings that a page or another form calls by name) that call each other without end. PdfPig would follow
/// them until the stack overflows, which ends the process.
/// </summary>
internal sealed partial class FormNesting(Structure pdf)
{
    public const int MostLevels = 100;

    private readonly HashSet<IndirectReference> seen = [];
    private readonly Queue<IToken> pending = [];
    private readonly List<(string Name, IndirectReference Target)> allNames = [];
    private readonly List<(IndirectReference Form, List<string> Calls, ILookup<string, IndirectReference> Names)> forms = [];

    public bool IsTooDeep()
    {
        pending.Enqueue(pdf.Catalog.CatalogDictionary.Data[NameToken.Pages]);
        while (pending.TryDequeue(out var token))
        {
            try
            {
                Visit(token);
            }
            catch (Exception error) when (error is not InputException)
            {
                // What cannot be read cannot be drawn either, and its page is then reported as damaged.
            }
        }

        // A name that a form does not define is its caller's, and that may be any.
        var anyone = allNames.Distinct().ToLookup(entry => entry.Name, entry => entry.Target);
        var callees = forms.ToDictionary(
            form => form.Form,
            form => form.Calls.SelectMany(name => form.Names.Contains(name) ? form.Names[name] : anyone[name]).ToList());
        foreach (var (form, called) in callees)
        {
            // The library does cope with a form that calls itself by one name.
            called.Remove(form);
        }

        for (var level = 0; level < MostLevels && callees.Count > 0; level++)
        {
            callees = callees.Where(form => form.Value.Exists(callees.ContainsKey)).ToDictionary();
        }

        return callees.Count > 0;
    }

    private void Visit(IToken token)
    {
        var reference = (token as IndirectReferenceToken)?.Data;
        var content = reference is not { } id ? token : seen.Add(id) ? pdf.GetObject(id).Data : null;
        if (content is IndirectReferenceToken)
        {
            pending.Enqueue(content);
        }

        if (((content as StreamToken)?.StreamDictionary ?? content) is not DictionaryToken node)
        {
            return;
        }

        var named = Child<DictionaryToken>(Child<DictionaryToken>(node, NameToken.Resources), NameToken.Xobject)?.Data;
        foreach (var next in (Child<ArrayToken>(node, NameToken.Kids)?.Data ?? []).Concat(named?.Values ?? []))
        {
            pending.Enqueue(next);
        }

        var names = (named?.Where(entry => entry.Value is IndirectReferenceToken) ?? [])
            .Select(entry => (Name: entry.Key, Target: ((IndirectReferenceToken)entry.Value).Data)).ToList();
        allNames.AddRange(names);
        if (content is StreamToken stream && reference is { } form && Child<NameToken>(node, NameToken.Subtype)?.Data == "Form")
        {
            var commands = Encoding.Latin1.GetString(stream.Decode(pdf.FilterProvider, pdf.TokenScanner).Span);
            var calls = Call().Matches(commands).Select(call => Uri.UnescapeDataString(call.Groups[1].Value.Replace('#', '%')));
            forms.Add((form, [.. calls.Distinct()], names.ToLookup(entry => entry.Name, entry => entry.Target)));
        }
    }

    private T? Child<T>(DictionaryToken? parent, NameToken key)
        where T : class, IToken =>
        parent is not null && parent.TryGet(key, pdf.TokenScanner, out T? child) ? child : null;

    [GeneratedRegex(@"/([^\s/]{1,127})\s+Do\b")]
    private static partial Regex Call();
}
