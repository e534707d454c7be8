namespace CommandRunner;

/// <summary>Which cells a step altered, and when. Changes to one cell must be undone in the reverse of their order; others are free.</summary>
internal sealed class Footprint
{
    private readonly Dictionary<Cell, Period> _cells = [];
    private readonly Period _anywhere = Period.Never;
    private readonly Period _whole = Period.Never;

    public Footprint(IEnumerable<Change> changes)
    {
        foreach (var change in changes)
        {
            var moment = new Period(change.Order, change.Order);
            _whole = _whole.With(moment);
            if (change.Extent is { } cell)
            {
                _cells[cell] = PeriodOf(cell).With(moment);
            }
            else
            {
                _anywhere = _anywhere.With(moment);
            }
        }
    }

    /// <summary>Whether the other change may stand on one of these.</summary>
    public bool Precedes(Change other) => Meeting(other).First < other.Order;

    /// <summary>Whether one of these may stand on the other change.</summary>
    public bool Follows(Change other) => Meeting(other).Last > other.Order;

    private Period Meeting(Change other) => other.Extent is { } cell ? PeriodOf(cell).With(_anywhere) : _whole;

    private Period PeriodOf(Cell cell) => _cells.TryGetValue(cell, out var period) ? period : Period.Never;

    private readonly record struct Period(long First, long Last)
    {
        public static Period Never => new(long.MaxValue, long.MinValue);

        public Period With(Period other) => new(Math.Min(First, other.First), Math.Max(Last, other.Last));
    }
}
