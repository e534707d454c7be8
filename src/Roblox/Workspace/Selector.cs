using System.Globalization;
using System.Text;

namespace CommandRunner.Roblox;

/// <summary>A path of names with dots between them. A step is a name with <c>*</c>s, then perhaps <c>[n]</c>, then perhaps <c>:Class</c>.</summary>
internal sealed class Selector(List<Selector.Step> steps)
{
    private const string Special = @"\.*:[=";

    public IEnumerable<string> Classes => steps.Select(step => step.Class).OfType<string>();

    public static Selector? TryParse(string text, out string? problem)
    {
        var steps = new List<Step>();
        problem = null;
        for (var at = 0; at <= text.Length && problem is null; at++)
        {
            steps.Add(ReadStep(text, ref at, ref problem));
        }

        return problem is null ? new(steps) : null;
    }

    /// <summary>The selector of this instance alone.</summary>
    public static string For(Instance instance) => string.Join('.', instance.SelfAndAncestors().Reverse().Select(step =>
    {
        var name = step.Name;
        var namesakes = step.Holder!.Children.Where(sibling => sibling.Name == name).ToList();
        var escaped = string.Concat(name.Select(letter => Special.Contains(letter, StringComparison.Ordinal) ? $"\\{letter}" : $"{letter}"));
        return namesakes.Count > 1 || name.Length == 0 ? $"{escaped}[{namesakes.IndexOf(step) + 1}]" : escaped;
    }));

    /// <summary>The instances whose <see cref="Instance.GetFullName"/> is this text, whatever characters their names hold.</summary>
    public static IEnumerable<Instance> ByFullName(Instance parent, string fullName, int depth = 0) => depth > PlaceFile.DeepestNesting ? [] : parent.Children.SelectMany(child =>
        child.Name is var name && fullName == name ? [child]
        : fullName.Length > name.Length && fullName[name.Length] == '.' && fullName.StartsWith(name, StringComparison.Ordinal) ? ByFullName(child, fullName[(name.Length + 1)..], depth + 1)
        : []);

    /// <summary>The matches in the order of the tree.</summary>
    public List<Instance> Match(Instance top)
    {
        List<Instance> found = [top];
        for (var i = 0; i < steps.Count; i++)
        {
            var step = steps[i];
            found = step.IsAnyDepth ? Below(found, includingThem: i < steps.Count - 1 && step.Class is null).FindAll(step.HasClass) : [.. found.SelectMany(step.Among)];
        }

        return found.Count > 1 && steps.SkipLast(1).Any(step => step.IsAnyDepth) ? top.Descendants().FindAll(found.ToHashSet().Contains) : found;
    }

    private static List<Instance> Below(List<Instance> parents, bool includingThem)
    {
        var (below, seen) = (new List<Instance>(), new HashSet<Instance>());
        foreach (var parent in parents.Where(parent => !seen.Contains(parent)))
        {
            below.AddRange((includingThem ? parent.Descendants().Prepend(parent) : parent.Descendants()).Where(seen.Add));
        }

        return below;
    }

    private static Step ReadStep(string text, ref int at, ref string? problem)
    {
        var start = at;
        List<StringBuilder> pieces = [new()];
        for (; at < text.Length && text[at] is not ('.' or ':' or '['); at++)
        {
            if (text[at] == '*')
            {
                pieces.Add(new());
            }
            else
            {
                pieces[^1].Append(text[at] == '\\' && at + 1 < text.Length ? text[++at] : text[at]);
            }
        }

        var name = text[start..at];
        var end = text.IndexOf('.', at) is >= 0 and var dot ? dot : text.Length;
        var filters = text[at..end].Split(':', 2);
        var (position, className) = (filters[0], filters.ElementAtOrDefault(1));
        var number = position is ['[', .. var digits, ']'] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var parsed) ? parsed : 0;
        problem = position.Length > 0 && (number == 0 || name == "**") ? @"[n] picks the nth sibling of a name, from 1; write \[ for a bracket in a name"
            : className is not null && (className.Length == 0 || !className.All(char.IsAsciiLetterOrDigit)) ? @"a colon is followed by a class; write \: for a colon in a name"
            : name.Length == 0 && number == 0 ? "a name is missing; * is any name, and ** any depth"
            : null;
        at = end;
        return new([.. pieces.Select(piece => piece.ToString())], name == "**", number, className);
    }

    /// <param name="Pieces">The name, cut at each <c>*</c>.</param>
    /// <param name="IsAnyDepth">Whether it is <c>**</c>.</param>
    /// <param name="Position">Which of the matching siblings, from 1; 0 for all.</param>
    /// <param name="Class">The class to keep, if any.</param>
    internal sealed record Step(string[] Pieces, bool IsAnyDepth, int Position, string? Class)
    {
        public bool HasClass(Instance instance) => Class is null
            || instance.ClassName.Equals(Class, StringComparison.OrdinalIgnoreCase) || instance.Class.IsA(Class, StringComparison.OrdinalIgnoreCase);

        public IEnumerable<Instance> Among(Instance parent)
        {
            var matches = parent.Children.Where(child => HasClass(child) && (Pieces is ["", ""] || Fits(child.Name)));
            return Position == 0 ? matches : matches.Skip(Position - 1).Take(1);
        }

        private bool Fits(string name)
        {
            if (Pieces is [var whole])
            {
                return name == whole;
            }

            var at = name.StartsWith(Pieces[0], StringComparison.Ordinal) ? Pieces[0].Length : -1;
            for (var i = 1; i < Pieces.Length - 1 && at >= 0; i++)
            {
                at = name.IndexOf(Pieces[i], at, StringComparison.Ordinal) is >= 0 and var found ? found + Pieces[i].Length : -1;
            }

            return at >= 0 && name.AsSpan(at).EndsWith(Pieces[^1], StringComparison.Ordinal);
        }
    }
}
