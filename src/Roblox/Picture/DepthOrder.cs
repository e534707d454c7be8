namespace CommandRunner.Roblox;

/// <summary>Sorts solids so that each comes after those it covers. Where they cover each other in a circle, the far one goes first.</summary>
internal static class DepthOrder
{
    public static List<Solid> Sort(List<Solid> solids)
    {
        var covered = FindCovered([.. solids.OrderBy(solid => solid.Min.X)]);
        var (order, seen) = (new List<Solid>(solids.Count), new HashSet<Solid>());
        var pending = new Stack<(Solid Solid, int Next)>();
        foreach (var start in solids.OrderByDescending(solid => solid.Depth).Where(seen.Add))
        {
            pending.Push((start, 0));
            while (pending.TryPop(out var top))
            {
                if (top.Next == covered[top.Solid].Count)
                {
                    order.Add(top.Solid);
                    continue;
                }

                pending.Push((top.Solid, top.Next + 1));
                if (covered[top.Solid][top.Next] is var behind && seen.Add(behind))
                {
                    pending.Push((behind, 0));
                }
            }
        }

        return order;
    }

    private static Dictionary<Solid, List<Solid>> FindCovered(Solid[] leftToRight)
    {
        var covered = leftToRight.ToDictionary(solid => solid, _ => new List<Solid>());
        for (var i = 0; i < leftToRight.Length; i++)
        {
            var one = leftToRight[i];
            for (var j = i + 1; j < leftToRight.Length && leftToRight[j].Min.X < one.Max.X; j++)
            {
                var other = leftToRight[j];
                if (other.Min.Y < one.Max.Y && one.Min.Y < other.Max.Y && one.Overlaps(other))
                {
                    var (behind, before) = one.IsBehind(other) ? (one, other) : (other, one);
                    covered[before].Add(behind);
                }
            }
        }

        return covered;
    }
}
