# What the tests of reading share: they give files as text, and look at what was understood.
package Input;

use v5.36;
use utf8;
use Exporter qw(import);
use Keelmark;
use Test::More;

our @EXPORT = qw(understood reads_as refused warned);

# `files` is a text, a reference to bytes, or a list of names each followed by one of those.
sub understood($files, @options) {
    my @files = ref $files eq 'ARRAY' ? @$files : ('in.csv', $files);
    my @paths;
    while (my ($name, $content) = splice @files, 0, 2) {
        push @paths, ref $content ? spew($name, $$content, 1) : spew($name, $content);
    }
    return keelmark('check', @paths, '--show-input', @options);
}

# With no warning either.
sub reads_as($files, $clean, $name, @options) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    my $result = understood($files, @options);
    return is($result->{err} . $result->{out} =~ s/^\n//r, $clean, $name);
}

sub refused($files, $message, $name, @options) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    my $result = understood($files, @options);
    return like("exit $result->{exit} $result->{out}$result->{err}", qr/^exit 2 keelmark: (?=.*\nhint: ).*$message/s, $name);
}

sub warned($files, $message, $name, @options) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    my $result = understood($files, @options);
    return like("exit $result->{exit} $result->{err}", qr/^exit 0 .*warning: [^\n]*$message/s, $name);
}

1;
