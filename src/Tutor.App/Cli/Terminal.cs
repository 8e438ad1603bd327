using System.Text;

namespace Tutor.App.Cli;

/// <summary>The streams that a command talks through, so that tests can run it in process.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, Func<Stream> OpenInput)
{
    public static Terminal System
    {
        get
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            return new Terminal(Console.Out, Console.Error, Console.OpenStandardInput);
        }
    }
}
