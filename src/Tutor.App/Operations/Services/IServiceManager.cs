namespace Tutor.App.Operations.Services;

/// <summary>How an operating system runs Tutor as a service, under an account of its own.</summary>
internal interface IServiceManager
{
    string DefaultData { get; }

    IReadOnlyList<ServiceStep> Removal { get; }

    /// <param name="command">The program and its arguments.</param>
    /// <param name="data">The data folder, which exists by then.</param>
    IReadOnlyList<ServiceStep> Installation(IReadOnlyList<string> command, string data);
}
