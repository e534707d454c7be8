namespace CommandRunner.Roblox;

/// <summary>Copies instances. Within a place, a copy shares its source's stored values, so none is decoded but ids and references.</summary>
internal static class Cloner
{
    /// <param name="roots">What to copy, with their descendants.</param>
    /// <param name="place">Where the copies belong.</param>
    /// <param name="keepsIds">Whether the copies stand in for their sources, as in a converted file.</param>
    public static Instance[] Clone(IReadOnlyList<Instance> roots, Place place, bool keepsIds = false)
    {
        var copies = new Dictionary<Instance, Instance>();
        var pairs = new List<(Instance Copy, Dictionary<Instance, Instance> Family)>();
        var copiedRoots = roots.Select(root =>
        {
            // One root may lie inside another, so each looks among its own copies first.
            var family = new Dictionary<Instance, Instance>();
            foreach (var source in root.Descendants(skip: below => below.IsUnarchived || (below.IsPreview && !root.IsPreview)).Prepend(root))
            {
                var copy = family[source] = Copy(source, place, keepsIds);
                (source == root ? null : family[source.Holder!])?.AppendLoaded(copy);
                copies.TryAdd(source, copy);
                pairs.Add((copy, family));
            }

            family[root].IsUnplacedCloneOfRoot = root.Holder == root.Place.Top;
            return family[root];
        }).ToArray();

        foreach (var (copy, family) in pairs)
        {
            Repoint(copy, target => family.GetValueOrDefault(target) ?? copies.GetValueOrDefault(target));
        }

        return copiedRoots;
    }

    /// <summary>A reference to something that was not copied stays, unless that is in another place.</summary>
    private static void Repoint(Instance copy, Func<Instance, Instance?> copyOf)
    {
        foreach (var name in copy.Edits.Where(edit => edit.Value is Instance).Select(edit => edit.Name).Union(copy.Origin.Stored?.ReferenceNames ?? []))
        {
            if (copy.ReadStored(name) is Instance target && copyOf(target) is var copied && (copied is not null || target.Place != copy.Place))
            {
                var type = copy.TypeOf(name)!.Value;
                copy.StartWith(new Property(name, type, copied ?? DefaultValues.Empty(type)));
            }
        }
    }

    private static Instance Copy(Instance source, Place place, bool keepsIds)
    {
        var isForeign = source.Place != place;
        var origin = isForeign ? new Origin(place, source.ClassName, Stored: null, Row: 0, IsLoaded: false) : source.Origin with { IsLoaded = false };
        var copy = Instance.FactoryFor(source.ClassName)(origin);
        copy.StartWith(isForeign ? Transplant.PropertiesFor(source, place, keepsIds) : source.Edits);
        copy.StartsWithDefaults = !isForeign && source.StartsWithDefaults;
        copy.IsFlaggedAsService = source.IsService;
        copy.IsUnarchived = source.IsUnarchived;
        copy.IsPreview = place.MakesPreviews;
        if (!keepsIds)
        {
            RenewIds(copy, isForeign);
        }

        return copy;
    }

    /// <summary>Two instances with one id crash Studio.</summary>
    private static void RenewIds(Instance copy, bool isForeign)
    {
        if (isForeign)
        {
            copy.Place.GiveId(copy);
        }
        else
        {
            Renew(StoredNames.UniqueId, PropertyType.UniqueId, () => UniqueId.Next());
            Renew(StoredNames.HistoryId, PropertyType.UniqueId, () => default(UniqueId));
        }

        Renew("ScriptGuid", PropertyType.String, () => Guid.NewGuid().ToString("B").ToUpperInvariant());

        void Renew(string name, PropertyType type, Func<object> fresh)
        {
            if (copy.ReadStored(name) is not (null or "" or UniqueId { Random: 0, Time: 0, Index: 0 }) && copy.TypeOf(name) == type)
            {
                copy.StartWith(new Property(name, type, fresh()));
            }
        }
    }
}
