using CommandRunner.Cli;
using CommandRunner.Panel;
using CommandRunner.Roblox;
using PlaceTools;

return await new CommandHost(Tools.All).WithWorkspace(Place.Load).WithPanel().RunAsync(args);
