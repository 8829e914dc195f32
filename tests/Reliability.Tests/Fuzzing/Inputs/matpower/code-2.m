mpc.baseMVA=1;mpc.gen=[];mpc.branch=[];mpc.bus=[1 3 0 0 0 0 1 1 0 9 1 2 0];
clear x
a = [1 2 3; 4 5 6]; x = [a(2, :), a(end, 1), a(end), a(3), a(:, end - 1)'];
clear x
a = [1 2 3; 4 5 6]; x = a(a > 2);
clear x
a = [1 2 3; 4 5 6]; x = a([1 2; 5 6]);
clear x
a = [7; 8; 9]; x = a([3 1]);
clear x
a = [7 8 9]; b = [2 1]; x = a(b(end):end);
clear x
x = [1 2; 3 4]; x(x(:, 1) == 3, :) = 9;
clear x
x = [1 2; 3 4]; x(:, 1) = [7 8];
clear x
x = [1 2; 3 4]; x(end + 1, 2:3) = [5 6];
clear x
x = [1 2; 3 4]; x(:) = 5:8;
clear x
x = [1 2; 3 4]; x([2 1], :) = x;
mpc.bus(1,3)=sum(x(:));
