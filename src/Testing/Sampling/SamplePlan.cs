namespace CommandRunner.Testing;

/// <summary>A command's samples, in order; or why it has none.</summary>
internal sealed record SamplePlan(IReadOnlyList<Sample> Samples, string? Obstacle)
{
    private const int Mixes = 20;

    /// <param name="command">The command.</param>
    /// <param name="runner">Judges each value, and gives the selection and the computed options. Nothing is run on it.</param>
    /// <param name="seed">Decides the mixes.</param>
    public static SamplePlan For(CommandDefinition command, Runner runner, int seed)
    {
        var random = new Random(seed);
        var inputs = command.Schema.Arguments.Where(argument => argument.IsInput).Select(argument => new ArgumentChoices(command, argument, runner, random))
            .ToList();
        if (inputs.Find(input => input.Edges.Count == 0) is { Argument: var lacking })
        {
            var remedy = lacking.IsCaptured ? "Select an object that gives one" : "Set one with SetArgument";
            return new([], $"{lacking.Name} needs a value, and none could be made up that is {lacking.Accepts}. {remedy} where the runner is created.");
        }

        var samples = new List<Sample>();
        Add(input => input.Edges[0]);
        foreach (var varied in inputs)
        {
            varied.Edges.ForEach(edge => Add(input => input == varied ? edge : input.Edges[0]));
        }

        for (var mix = 0; mix < Mixes; mix++)
        {
            Add(input => input.Any());
        }

        return new(samples, null);

        void Add(Func<ArgumentChoices, Choice> choose)
        {
            var sample = new Sample(command, inputs.ConvertAll(input => (input.Argument, choose(input))));
            if (!samples.Exists(sample.IsSameAs))
            {
                samples.Add(sample);
            }
        }
    }
}
