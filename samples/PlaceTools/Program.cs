using CommandRunner.Cli;
using CommandRunner.Roblox;
using PlaceTools;

return await new CommandHost(Tools.All).WithWorkspace(Place.Load).RunAsync(args);
