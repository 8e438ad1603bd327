using System.Text;

namespace Tutor.App.Cli;

/// <summary>The streams that a command talks through, so that tests can run it in process.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, Func<Stream> OpenInput)
{
    private const int LongLine = 32_768;

    public static Terminal System
    {
        get
        {
            var utf8 = Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

            // The console's own writer makes a system call for every 256 characters.
            var output = new StreamWriter(Console.OpenStandardOutput(), utf8, LongLine) { AutoFlush = true };
            return new Terminal(TextWriter.Synchronized(output), Console.Error, Console.OpenStandardInput);
        }
    }
}
