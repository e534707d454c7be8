namespace CommandRunner.Roblox;

/// <summary>Copies instances. A copy shares its source's stored values, so none is decoded but ids and references.</summary>
internal static class Cloner
{
    public static Instance[] Clone(IReadOnlyList<Instance> roots)
    {
        var copies = new Dictionary<Instance, Instance>();
        var pairs = new List<(Instance Source, Instance Copy, Dictionary<Instance, Instance> Family)>();
        var copiedRoots = roots.Select(root =>
        {
            // One root may lie inside another, so each looks among its own copies first.
            var family = new Dictionary<Instance, Instance>();
            foreach (var source in root.Descendants().Prepend(root))
            {
                var copy = family[source] = Copy(source);
                (source == root ? null : family[source.Holder!])?.AppendLoaded(copy);
                copies.TryAdd(source, copy);
                pairs.Add((source, copy, family));
            }

            family[root].IsUnplacedCloneOfRoot = root.Holder == root.Place.Top;
            return family[root];
        }).ToArray();

        foreach (var (source, copy, family) in pairs)
        {
            foreach (var name in source.Edits.Where(edit => edit.Value is Instance).Select(edit => edit.Name).Union(source.Origin.Stored?.ReferenceNames ?? []))
            {
                if (source.ReadStored(name) is Instance target && (family.GetValueOrDefault(target) ?? copies.GetValueOrDefault(target)) is { } copied)
                {
                    copy.StartWith(new Property(name, source.TypeOf(name)!.Value, copied));
                }
            }
        }

        return copiedRoots;
    }

    private static Instance Copy(Instance source)
    {
        var copy = Instance.FactoryFor(source.ClassName)(source.Origin with { IsLoaded = false });
        copy.StartWith(source.Edits);

        // Two instances with one id crash Studio.
        Renew(StoredNames.UniqueId, PropertyType.UniqueId, () => UniqueId.Next());
        Renew("HistoryId", PropertyType.UniqueId, () => default(UniqueId));
        Renew("ScriptGuid", PropertyType.String, () => Guid.NewGuid().ToString("B").ToUpperInvariant());
        return copy;

        void Renew(string name, PropertyType type, Func<object> fresh)
        {
            if (source.ReadStored(name) is not (null or "" or UniqueId { Random: 0, Time: 0, Index: 0 }) && source.TypeOf(name) == type)
            {
                copy.StartWith(new Property(name, type, fresh()));
            }
        }
    }
}
