namespace CommandRunner.Generators.Tracking;

/// <summary>Works out, from names alone, which units an edit may bear on: those that mention a changed one, those that mention these, and so on.</summary>
internal static class Dependents
{
    /// <param name="changed">The units, old and new, whose outlines differ.</param>
    /// <param name="watched">The units that have models. Only what they lead to is looked at.</param>
    /// <param name="project">The project as it is now.</param>
    /// <returns>Null if a global using leads to a change, which then bears on everything.</returns>
    public static HashSet<Unit>? Of(List<Unit> changed, IEnumerable<Unit> watched, ProjectOutline project)
    {
        var globalWords = project.Files.Where(file => file.GlobalText.Length > 0).SelectMany(file => Words.In(file.GlobalText)).ToList();
        var changedNames = new HashSet<int>(changed.SelectMany(unit => unit.Names));
        var users = UsersByName(watched, globalWords, changedNames, project);
        var affected = new HashSet<Unit>(changed);
        var pending = new Stack<int>(changedNames);
        while (pending.Count > 0)
        {
            foreach (var user in users.TryGetValue(pending.Pop(), out var found) ? found.Where(affected.Add) : [])
            {
                Array.ForEach(Array.FindAll(user.Names, changedNames.Add), pending.Push);
            }
        }

        return globalWords.Exists(changedNames.Contains) ? null : affected;
    }

    private static Dictionary<int, List<Unit>> UsersByName(IEnumerable<Unit> watched, List<int> globalWords, HashSet<int> changedNames, ProjectOutline project)
    {
        var declaring = project.Files.SelectMany(file => file.Units).SelectMany(unit => unit.Names, (unit, name) => (Unit: unit, Name: name))
            .ToLookup(entry => entry.Name, entry => entry.Unit);
        var users = new Dictionary<int, List<Unit>>();
        var reached = new HashSet<Unit>(watched.Concat(globalWords.SelectMany(word => declaring[word])));
        var pending = new Stack<Unit>(reached);
        while (pending.Count > 0)
        {
            var unit = pending.Pop();
            foreach (var word in unit.Mentions)
            {
                if (users.TryGetValue(word, out var known))
                {
                    known.Add(unit);
                }
                else if (declaring.Contains(word) || changedNames.Contains(word))
                {
                    users.Add(word, [unit]);
                    declaring[word].Where(reached.Add).ToList().ForEach(pending.Push);
                }
            }
        }

        return users;
    }
}
