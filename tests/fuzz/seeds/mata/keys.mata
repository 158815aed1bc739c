# a comment
@NFA-explicit
%Name N
%Alphabet-enum a "b c"
%States-enum p q "{p, q}"
%Epsilon e
%Initial p | q
%Final !p & \
  !q
p a q
q "b c" p
q e "{p, q}"
