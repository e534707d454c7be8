namespace CommandRunner.Cli;

internal static class ExitCode
{
    public static int Of(EndingKind ending) => ending switch
    {
        EndingKind.Succeeded => 0,
        EndingKind.Usage => 2,
        EndingKind.Rejected => 3,
        EndingKind.Canceled => 130,
        _ => 1,
    };
}
