namespace CommandRunner.Roblox;

/// <summary>
/// Keeps welds true to their parts. A joint stores where one part is from the other, and Studio pulls them back to that,
/// so a part that moves alone takes its joints' offsets with it. Callers hold the place's gate.
/// </summary>
internal sealed class Joints
{
    public const string WeldConstraint = "WeldConstraint";

    private readonly HashSet<Instance> _unindexed = [];
    private readonly Dictionary<BasePart, List<Instance>> _byPart = [];
    private readonly Dictionary<Instance, (Offsets AtRest, Offsets Latest)> _followed = [];

    public static bool IsJoint(ClassInfo type) => type.Name == WeldConstraint || type.IsA("JointInstance");

    /// <summary>For a joint that is new, or whose parts have changed. It is read when a part next moves.</summary>
    public void Notice(Instance joint) => _unindexed.Add(joint);

    /// <summary>Moves parts that keep their places among themselves. Joints between them and other parts follow.</summary>
    public void MoveTogether(Dictionary<BasePart, CFrame> targets)
    {
        var before = targets.Keys.ToDictionary(part => part, part => part.CFrame);
        foreach (var (part, frame) in targets)
        {
            part.Store(nameof(BasePart.CFrame), frame);
        }

        foreach (var joint in Touching(targets.Keys.Where(part => part.CFrame != before[part])))
        {
            if (EndsOf(joint) is ({ } part0, { } part1) && before.ContainsKey(part0) != before.ContainsKey(part1))
            {
                Follow(joint, part0, part1, before);
            }
        }
    }

    /// <summary>The joints that have both their parts among these.</summary>
    public IEnumerable<Instance> Within(IReadOnlySet<BasePart> parts) =>
        Touching(parts).Where(joint => EndsOf(joint) is ({ } part0, { } part1) && parts.Contains(part0) && parts.Contains(part1));

    /// <summary>Makes a weld constraint hold its parts where they are now.</summary>
    public void Fit(Instance weld)
    {
        if (EndsOf(weld) is ({ } part0, { } part1))
        {
            Follow(weld, part0, part1, before: []);
        }
    }

    public static (BasePart? Part0, BasePart? Part1) EndsOf(Instance joint) => (joint.ReadStored("Part0") as BasePart, joint.ReadStored("Part1") as BasePart);

    private List<Instance> Touching(IEnumerable<BasePart> parts)
    {
        foreach (var joint in _unindexed)
        {
            var (part0, part1) = EndsOf(joint);
            foreach (var part in new[] { part0, part1 }.OfType<BasePart>())
            {
                _byPart.TryAdd(part, []);
                _byPart[part].Add(joint);
            }
        }

        _unindexed.Clear();

        // A joint stays listed under a part that it has left, so callers look at its ends.
        return [.. parts.SelectMany(part => _byPart.GetValueOrDefault(part) ?? []).Distinct()];
    }

    private void Follow(Instance joint, BasePart part0, BasePart part1, Dictionary<BasePart, CFrame> before)
    {
        var isConstraint = joint.ClassName == WeldConstraint;
        var current = isConstraint
            ? new Offsets(joint.Read<CFrame>("CFrame0"), joint.ReadStored("CFrame1") as CFrame? ?? CFrame.Identity)
            : new Offsets(joint.Read<CFrame>("C0"), joint.Read<CFrame>("C1"));
        var wanted = isConstraint
            ? current with { First = part0.CFrame.ToObjectSpace(part1.CFrame * current.Second) }
            : new Offsets(KeepInWorld(part0, current.First), KeepInWorld(part1, current.Second));

        // A loop that moves both parts alike, one after the other, leaves the joint exactly as it was.
        var atRest = _followed.TryGetValue(joint, out var known) && known.Latest == current ? known.AtRest : current;
        var offsets = wanted.Span.IsNear(atRest.Span) ? atRest : wanted;
        _followed[joint] = (atRest, offsets);
        joint.Store(isConstraint ? "CFrame0" : "C0", offsets.First);
        if (!isConstraint)
        {
            joint.Store("C1", offsets.Second);
        }

        CFrame KeepInWorld(BasePart part, CFrame offset) => before.TryGetValue(part, out var old) ? part.CFrame.ToObjectSpace(old * offset) : offset;
    }

    /// <summary>Where a joint is from each of its parts.</summary>
    private readonly record struct Offsets(CFrame First, CFrame Second)
    {
        public CFrame Span => First * Second.Inverse();
    }
}
